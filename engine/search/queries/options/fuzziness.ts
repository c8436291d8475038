import { EngineError, illegalArgument, parseError } from '../../../errors.js';
import { type ObjectReader, parseDecimal } from '../../../json/object-reader.js';

/** The edits allowed for a term. */
export type Fuzziness = (term: string) => number;

export interface FuzzySettings {
  prefixLength: number;
  maxExpansions: number;
  transpositions: boolean;
  rewrite?: string;
}

const MAX_EDITS = 2;

/** A number of edits, `AUTO`, or `AUTO:low,high` with the lengths from which one and two edits are allowed. */
export function parseFuzziness(text: string): Fuzziness {
  const spec = text.toUpperCase();
  if (spec === '') throw illegalArgument("fuzziness can't be null!");
  if (spec === 'AUTO' || spec.startsWith('AUTO:')) {
    const [, low, high] = (spec === 'AUTO' ? [0, 3, 6] : (/^AUTO:(-?\d+),(-?\d+)$/.exec(spec) ?? [])).map(Number);
    if (low === undefined) throw parseError(`failed to find low and high distance values`);
    if (low < 0 || low > high)
      throw illegalArgument(
        `fuzziness wrongly configured, must be: lowDistance > 0, highDistance > 0 and lowDistance <= highDistance `,
      );
    return (term) => [low, high].filter((length) => [...term].length >= length).length;
  }
  return () => {
    const edits = parseDecimal(spec);
    if (edits === undefined) throw new EngineError(400, 'number_format_exception', `For input string: "${spec}"`);
    return Math.min(MAX_EDITS, Math.trunc(edits) || 0);
  };
}

export function readFuzziness(reader: ObjectReader): Fuzziness | undefined {
  if (typeof reader.raw('fuzziness') === 'boolean')
    throw illegalArgument("Can't parse fuzziness on token: [VALUE_BOOLEAN]");
  const text = reader.string('fuzziness');
  return text === undefined ? undefined : parseFuzziness(text);
}
