import { illegalArgument } from '../../errors.js';

/** The optional operators of the syntax. */
export const REGEXP_FLAGS = {
  NONE: 0,
  INTERSECTION: 0x01,
  COMPLEMENT: 0x02,
  EMPTY: 0x04,
  ANYSTRING: 0x08,
  AUTOMATON: 0x10,
  INTERVAL: 0x20,
  ALL: 0xffff,
} as const;

/** Reads names such as `COMPLEMENT|INTERVAL`. */
export function parseRegexpFlags(text: string): number {
  if (text === '') return REGEXP_FLAGS.ALL;
  const known = new Map<string, number>(Object.entries(REGEXP_FLAGS));
  known.delete('AUTOMATON');
  let flags = 0;
  for (const name of text.split('|').filter((part) => part !== '')) {
    const flag = known.get(name.toUpperCase());
    if (flag === undefined) throw illegalArgument(`Unknown regexp flag [${name}]`);
    flags |= flag;
  }
  return flags;
}
