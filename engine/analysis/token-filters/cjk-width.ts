import { normalizingFilter } from '../token-stream.js';

function joinVoicingMark(_pair: string, kana: string, mark: string): string {
  const combining = mark.normalize('NFKC');
  const voiced = (kana + combining).normalize('NFC');
  return voiced.length === 1 ? voiced : kana + combining;
}

/** Full-width ASCII becomes ASCII, and half-width katakana the ordinary kind. */
export const CJK_WIDTH_FILTER = normalizingFilter((term) =>
  term
    .replace(/[\uff01-\uff5e\uff65-\uff9d]/g, (character) => character.normalize('NFKC'))
    .replace(/([\u30a6-\u30fd]?)([\uff9e\uff9f])/g, joinVoicingMark),
);
