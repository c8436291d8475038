// Where a request goes, how it is framed and how it passes a gateway are the target's affair, never a page's.
const ROUTING =
  /^(host|forwarded|via|x-forwarded-.*|x-real-ip|x-found-cluster|x-(original|rewrite)-.*|.*method(-override)?)$/;
const FRAMING = /^(content-length|transfer-encoding|accept-encoding|connection|keep-alive|upgrade|expect|te|trailer)$/;
const GATEWAY = /runas|impersonate|^proxy-|^x-proxy-|^x-amz-/;
const CREDENTIALS = /auth|cookie|api-?key|token|secret|password/;

export type Header = [name: string, value: string];

function byName(headers: readonly Header[], isWanted: (name: string) => boolean): Record<string, string> {
  const sent = new Map<string, string>();
  for (const [written, value] of headers) {
    const name = written.toLowerCase();
    if ([ROUTING, FRAMING, GATEWAY].some((kind) => kind.test(name)) || !isWanted(name)) continue;
    sent.set(name, sent.get(name) ? `${sent.get(name)}, ${value}` : value);
  }
  return Object.fromEntries(sent);
}

/** The headers of a page that are sent under any profile, by lower-case name. */
export function sentHeaders(headers: readonly Header[]): Record<string, string> {
  return byName(headers, (name) => !CREDENTIALS.test(name));
}

/** Those that say who sends the request. */
export function credentialHeaders(headers: readonly Header[]): Record<string, string> {
  return byName(headers, (name) => CREDENTIALS.test(name));
}

/** The name of a header whose value HTTP cannot carry. */
export function unprintableHeader(headers: Record<string, string>): string | undefined {
  return Object.keys(headers).find((name) => !/^[\w-]+$/.test(name) || /[^\t -~]/.test(headers[name]));
}
