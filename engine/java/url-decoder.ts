import { illegalArgument } from '../errors.js';

/** Java's `URLDecoder`: a plus is a space, and bytes that are no UTF-8 become replacement characters. */
export function urlDecode(text: string): string {
  const bad = /%(?![0-9a-f]{2})(.{0,2})/is.exec(text);
  if (bad) {
    const problem =
      bad[1].length < 2 ? 'Incomplete trailing escape (%) pattern' : 'Illegal hex characters in escape (%) pattern';
    throw illegalArgument(`URLDecoder: ${problem}`);
  }
  return text
    .replaceAll('+', ' ')
    .replace(/(?:%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}
