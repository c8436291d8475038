import type { Difference } from '../../reports/result.js';
import { showValue } from '../../reports/text.js';
import type { ResponseHead } from '../snippets/response-head.js';
import type { Stash } from './stash.js';

export interface ReceivedHead {
  status: number;
  /** By lower-case name. */
  headers?: Record<string, string>;
}

// These tell of the connection and of how the body was laid out or packed, and a page's copy of them claims nothing.
const FRAMING = new Set(['connection', 'keep-alive', 'transfer-encoding', 'content-length', 'content-encoding']);

function mediaParts(value: string): string[] {
  return value.split(';').map((part) => part.replace(/[\s"]/g, '').toLowerCase());
}

function fits(name: string, expected: string, actual: string): boolean {
  if (name === 'date') return true;
  if (name === 'content-type') return mediaParts(expected).every((part) => mediaParts(actual).includes(part));
  // A header that was sent several times has its values on lines of their own.
  const values = actual.split('\n');
  return values.includes(expected) || values.join(', ') === expected;
}

export function statusDifferences({ line, status }: ResponseHead, received: ReceivedHead): Difference[] {
  if (status === received.status) return [];
  const message = `the page says ${status}, the target returned ${received.status}`;
  return [{ line, path: '(status)', expected: status, actual: received.status, message }];
}

/** Each header that the page shows must be there, with its value. The target may send more. */
export function headerDifferences(head: ResponseHead, received: ReceivedHead, stash: Stash): Difference[] {
  const headers = new Map(Object.entries(received.headers ?? {}));
  return head.headers.flatMap(({ name, value, line }) => {
    const [expected, actual] = [stash.resolveText(value.trim()), headers.get(name)];
    if (FRAMING.has(name) || (actual !== undefined && fits(name, expected, actual))) return [];
    const message = `the page says ${showValue(expected)}, the target returned ${showValue(actual)}`;
    return [{ line, path: `(headers).${name}`, expected, actual, message }];
  });
}
