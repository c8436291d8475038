import { characterEntitiesHtml4 } from 'character-entities-html4';
import { lazy } from '../lazy.js';
import type { Edit } from './edits.js';

const entities = lazy(() => {
  const table = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'", nbsp: ' ' }));
  for (const name of ['quot', 'copy', 'gt', 'lt', 'reg', 'amp'])
    table.set(name.toUpperCase(), table.get(name) as string);
  return table;
});

// The semicolon may be missing at the end of the text.
const REFERENCE = /&(?:([a-zA-Z][a-zA-Z0-9]{1,7})|#(\d{1,7})|#[xX]([0-9a-fA-F]{1,6}))(?:;|$)/y;

function referenceAt(text: string, start: number): { end: number; name?: string; point: number } | undefined {
  REFERENCE.lastIndex = start;
  const match = REFERENCE.exec(text);
  if (!match) return undefined;
  return { end: REFERENCE.lastIndex, name: match[1], point: match[2] ? Number(match[2]) : parseInt(match[3], 16) };
}

/** The edit that decodes the character reference at `start`, if there is one. */
export function decodeReference(text: string, start: number): Edit | undefined {
  const reference = referenceAt(text, start);
  if (!reference) return undefined;
  const { end, name, point } = reference;
  if (name !== undefined) {
    const replacement = entities().get(name);
    return replacement === undefined ? undefined : { start, end, replacement };
  }
  if (point > 0x10ffff) return undefined;
  if (point < 0xd800 || point > 0xdfff) return { start, end, replacement: String.fromCodePoint(point) };
  const low = point < 0xdc00 ? referenceAt(text, end) : undefined;
  if (low && low.point >= 0xdc00 && low.point <= 0xdfff)
    return { start, end: low.end, replacement: String.fromCharCode(point, low.point) };
  return { start, end, replacement: '\ufffd' };
}
