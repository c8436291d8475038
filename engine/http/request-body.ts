import type { IncomingMessage } from 'node:http';
import { unzipSync } from 'node:zlib';
import { EngineError, illegalArgument } from '../errors.js';
import { formatByteSize } from '../node/units.js';

const COMPRESSIONS = ['gzip', 'x-gzip', 'deflate', 'x-deflate'];

function tooLarge(limit: number): EngineError {
  const reason = `the request body is larger than the limit of [${formatByteSize(limit)}]`;
  return new EngineError(413, 'content_too_long_exception', reason);
}

function decompress(bytes: Buffer, encoding: string, limit: number): Buffer | EngineError {
  if (encoding === 'identity' || bytes.length === 0) return bytes;
  if (!COMPRESSIONS.includes(encoding)) return illegalArgument(`Content-Encoding [${encoding}] is not supported`);
  try {
    return unzipSync(bytes, { maxOutputLength: limit });
  } catch (error) {
    if (error instanceof RangeError) return tooLarge(limit);
    return illegalArgument(`the request body is not valid [${encoding}] content`);
  }
}

/** The decompressed body, or the error to answer with. It rejects when the client breaks off. */
export async function readBody(request: IncomingMessage, limit: number): Promise<Buffer | EngineError> {
  const chunks: Buffer[] = [];
  let size = 0;
  // An oversized body is read to its end and dropped: a client that is still sending would not see the answer.
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
    else chunks.length = 0;
  }
  if (size > limit) return tooLarge(limit);
  return decompress(Buffer.concat(chunks), request.headers['content-encoding']?.toLowerCase() ?? 'identity', limit);
}
