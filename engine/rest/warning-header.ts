import { WARNINGS_ARE_DATED, WARNING_AGENT } from '../dialects/traits/rest.js';
import { BUILD_HASH } from '../node/identity.js';
import type { Node } from '../node/node.js';

/** A deprecation as the value of a `Warning` header (RFC 7234). */
export function warningHeader(message: string, { dialect, now }: Node): string {
  const agent = `${dialect.get(WARNING_AGENT)}-${dialect.version}-${BUILD_HASH}`;
  const date = dialect.get(WARNINGS_ARE_DATED) ? ` "${new Date(now()).toUTCString()}"` : '';
  return `299 ${agent} "${message.replace(/["\\]/g, '\\$&')}"${date}`;
}
