import { PageError } from '../errors.js';
import { LOOK_ALIKE, describeLookAlike } from '../files/look-alikes.js';
import type { TracedText } from './traced-text.js';

const OUTSIDE_STRINGS = new RegExp(`"[^"\\\\\\n]*(?:\\\\.[^"\\\\\\n]*)*"|//.*|(${LOOK_ALIKE})`, 'g');

/** Word processors and web pages put these where JSON wants ASCII. Inside a string they are data. */
export function rejectLookAlikes(traced: TracedText): void {
  if (describeLookAlike(traced.text) === undefined) return;
  const found = [...traced.text.matchAll(OUTSIDE_STRINGS)].find((match) => match[1] !== undefined);
  if (!found) return;
  const { line, column } = traced.filePositionAt(found.index);
  const message = `Column ${column} has ${describeLookAlike(found[1])} outside a string. Type the plain ASCII character.`;
  throw new PageError('unexpected-character', line, message);
}
