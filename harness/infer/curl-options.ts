/** An option by its long name, without the dashes. An operand is `url`. */
export type CurlOption = [name: string, value: string];

const names = (list: string): string[] => list.trim().split(/\s+/);

const SHAPING_WITH_VALUE = names(`
  request header url url-query data data-ascii data-raw data-binary data-urlencode json upload-file
  user-agent referer request-target`);
const SHAPING_FLAGS = names('head get globoff next path-as-is');
// These concern the connection, the credentials or the output, which are the target's affair.
const IGNORED_WITH_VALUE = names(`
  user oauth2-bearer aws-sigv4 netrc-file cookie cookie-jar cert cert-type key key-type pass cacert capath crlfile
  ciphers tls-max pinnedpubkey proxy proxy-user proxy-header noproxy socks5 socks5-hostname resolve connect-to interface
  unix-socket max-time connect-timeout keepalive-time expect100-timeout retry retry-delay retry-max-time max-redirs
  limit-rate max-filesize proto output output-dir dump-header write-out stderr trace trace-ascii`);
const IGNORED_FLAGS = names(`
  silent show-error verbose include show-headers progress-bar progress-meter buffer fail fail-with-body fail-early
  insecure location location-trusted compressed raw basic digest ntlm negotiate anyauth netrc netrc-optional disable
  ipv4 ipv6 http1.0 http1.1 http2 http2-prior-knowledge tlsv1 tlsv1.0 tlsv1.1 tlsv1.2 tlsv1.3 ssl-no-revoke keepalive
  tcp-nodelay retry-connrefused retry-all-errors remote-name remote-header-name create-dirs trace-time parallel`);
const UNREAD_WITH_VALUE = names('form form-string config range time-cond variable');

const SHORT_NAMES = new Map(
  names(`
    X=request H=header d=data T=upload-file A=user-agent e=referer I=head G=get g=globoff :=next u=user b=cookie
    c=cookie-jar E=cert x=proxy U=proxy-user m=max-time o=output D=dump-header w=write-out s=silent S=show-error
    v=verbose i=include #=progress-bar N=no-buffer f=fail k=insecure L=location n=netrc q=disable 4=ipv4 6=ipv6
    0=http1.0 1=tlsv1 O=remote-name J=remote-header-name Z=parallel F=form K=config r=range z=time-cond`).map(
    (pair): [string, string] => [pair[0], pair.slice(2)],
  ),
);
const WITH_VALUE = new Set([...SHAPING_WITH_VALUE, ...IGNORED_WITH_VALUE, ...UNREAD_WITH_VALUE]);
const IGNORED = new Set([...IGNORED_WITH_VALUE, ...IGNORED_FLAGS, ...IGNORED_FLAGS.map((name) => `no-${name}`)]);

export function isUnderstood([name]: CurlOption): boolean {
  return SHAPING_WITH_VALUE.includes(name) || SHAPING_FLAGS.includes(name);
}

/** The options that bear on what is sent. `-sXPUT` is `--silent` and `--request PUT`. */
export function readCurlOptions(words: readonly string[]): CurlOption[] {
  const options: CurlOption[] = [];
  const rest = words.toReversed();
  const add = (name: string, attached?: string): void =>
    void options.push([name, WITH_VALUE.has(name) ? (attached ?? rest.pop() ?? '') : '']);
  for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
    const [, long, attached] = /^--([^=]+)(?:=([^]*))?$/.exec(word) ?? [];
    if (long !== undefined) add(long, attached);
    else if (!/^-./.test(word)) add('url', word);
    else {
      for (let at = 1; at < word.length; at++) {
        const name = SHORT_NAMES.get(word[at]) ?? word[at];
        add(name, word.slice(at + 1) || undefined);
        if (WITH_VALUE.has(name)) break;
      }
    }
  }
  return options.filter(([name]) => !IGNORED.has(name));
}
