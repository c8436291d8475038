import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { PageError, UsageError, messageOf } from '../errors.js';
import { LIMITS } from '../limits.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** A file's text, with what it takes to write it back byte for byte. */
export interface TextFile {
  /** With its own line ends, and without the byte-order mark. */
  text: string;
  encoding: Encoding;
  hasByteOrderMark: boolean;
}

const BYTE_ORDER_MARK = '\ufeff';
// Where Windows-1252 differs from Latin-1: the bytes 0x80 to 0x9f. Some Node releases decode them as Latin-1.
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function detectEncoding(bytes: Buffer): Encoding {
  if (bytes.length % 2 === 0) {
    // Without a mark, UTF-16 shows in the zero bytes that pad its ASCII characters.
    const sample = bytes.subarray(0, 2000);
    const zeroShare = (parity: number): number =>
      sample.filter((byte, at) => byte === 0 && at % 2 === parity).length / (sample.length / 2);
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
    if (sample.includes(0) && zeroShare(1) > 0.5) return 'utf-16le';
    if (sample.includes(0) && zeroShare(0) > 0.5) return 'utf-16be';
  }
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8') return bytes.toString('utf8');
  if (encoding === 'utf-16le') return bytes.toString('utf16le');
  if (encoding === 'utf-16be') return Buffer.from(bytes).swap16().toString('utf16le');
  return bytes
    .toString('latin1')
    .replace(/[\u0080-\u009f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
}

export function decodeText(bytes: Buffer): TextFile {
  const encoding = detectEncoding(bytes);
  const text = decode(bytes, encoding);
  if (text.includes('\0')) throw new PageError('binary-file', 1, 'This is a binary file, not text. Exclude it.');
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding, hasByteOrderMark };
}

/** The file's bytes, or `undefined` if its encoding lacks one of the characters. */
export function encodeText({ text, encoding, hasByteOrderMark }: TextFile): Buffer | undefined {
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === 'utf-8') return Buffer.from(marked, 'utf8');
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const codes = [...marked].map((character) =>
    WINDOWS_1252.includes(character) ? 0x80 + WINDOWS_1252.indexOf(character) : character.charCodeAt(0),
  );
  return codes.every((code) => code < 0x100) ? Buffer.from(codes) : undefined;
}

export function readTextFile(path: string, maxBytes: number = LIMITS.fileBytes): TextFile {
  let bytes: Buffer | undefined;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    bytes = stats.size > maxBytes ? undefined : readFileSync(path);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new PageError(
      'unreadable-file',
      1,
      `The file cannot be read: ${isMissing ? 'it does not exist' : messageOf(error)}.`,
    );
  }
  if (!bytes)
    throw new PageError(
      'file-too-large',
      1,
      `The file is larger than the limit of ${maxBytes / 2 ** 20} MiB. Split it.`,
    );
  return decodeText(bytes);
}

/** For a config, a baseline or a result, where trouble is the caller's and no page's. Line ends become `\n`. */
export function readInputFile(path: string, maxBytes?: number): string {
  try {
    return splitLines(readTextFile(path, maxBytes).text).join('\n');
  } catch (error) {
    throw new UsageError(`${path}: ${messageOf(error)}`);
  }
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}
