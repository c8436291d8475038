// Where a request goes, how it is framed and who sends it are the target's affair, never a page's.
const ROUTING =
  /^(host|forwarded|via|x-forwarded-.*|x-real-ip|x-found-cluster|x-(original|rewrite)-.*|.*method(-override)?)$/;
const FRAMING = /^(content-length|transfer-encoding|accept-encoding|connection|keep-alive|upgrade|expect|te|trailer)$/;
const IDENTITY = /auth|cookie|api-?key|token|secret|password|runas|impersonate|^proxy-|^x-proxy-|^x-amz-/;
const KIBANA = /^(kbn|osd)-(xsrf|version)$/;

export type Header = [name: string, value: string];

/** The headers of a page that are sent, by lower-case name. */
export function sentHeaders(headers: readonly Header[]): Record<string, string> {
  const sent = new Map<string, string>();
  for (const [written, value] of headers) {
    const name = written.toLowerCase();
    if ([ROUTING, FRAMING, IDENTITY].some((kind) => kind.test(name))) continue;
    sent.set(name, sent.get(name) ? `${sent.get(name)}, ${value}` : value);
  }
  return Object.fromEntries(sent);
}

/** The name of a header whose value HTTP cannot carry. */
export function unprintableHeader(headers: Record<string, string>): string | undefined {
  return Object.keys(headers).find((name) => !/^[\w-]+$/.test(name) || /[^\t -~]/.test(headers[name]));
}

/** Kibana and OpenSearch Dashboards have APIs of their own, which the same manuals show. */
export function isForKibana(url: string, headers: readonly Header[]): boolean {
  const [origin] = /^(\w+:\/\/)?[^/?]*/.exec(url) ?? [''];
  return (
    /^\/?kbn:/.test(url) ||
    /:5601$|[{$<\0](kibana|kbn|dashboards)[\w-]*/i.test(origin) ||
    headers.some(([name]) => KIBANA.test(name.toLowerCase()))
  );
}
