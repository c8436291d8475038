// An early reading of the Snowball Portuguese algorithm, on words without accents.
import { characterReplacer, lowerCase } from '../text/characters.js';

const withoutAccents = characterReplacer({ a: 'áâã', e: 'éê', i: 'í', o: 'óôõ', u: 'úü', c: 'ç', n: 'ñ' });

type Region = 'r1' | 'r2' | 'rv';

/** A `logias` ending stays, but still ends the search. */
const NOUN_ENDINGS: [ending: RegExp, region: Region, replacement: string][] = [
  [/uciones$/, 'r2', 'u'],
  [/[ia]mentos$|ador[ea]s$/, 'r2', ''],
  [/logias$/, 'r2', '$&'],
  [/logia$/, 'r2', 'log'],
  [/encias?$/, 'r2', 'ente'],
  [/amente$/, 'r1', ''],
  [/(idades?|acoes|[ia]mento|adora|ismos?|istas?|mente|acao|ezas?|ic[oa]s?|[ai]vel|os[oa]s?|ador|iv[ao]s?)$/, 'r2', ''],
  [/ucion$/, 'r2', 'u'],
  [/(?<=e)iras?$/, 'rv', 'ir'],
];

const VERB_ENDING =
  /(?:[aei](?:ssemos|riamos|remos|ramos|sseis|rieis|rmos|reis|sses|stes|ssem|rdes|riam|rias|ria|sse|ste|rei|ram|rem|ndo|rao|ras|res|mos|ra|r|s)|avamos|iamos|aveis|avam|avas|[ai]d[ao]s?|ieis|iam|ias|[ae]is|ear|ia|ei|[ae]m|[eio]u)$/;

/** What follows the first consonant after a vowel. The last letter is never that consonant. */
function afterSyllable(text: string): string {
  return /[aeiou][^aeiou](.+)/s.exec(text)?.[1] ?? '';
}

function verbRegion(word: string): string {
  return (/^.[^aeiou]+[aeiou](.+)/s.exec(word) ?? /^[aeiou]{2,}[^aeiou](.+)/s.exec(word))?.[1] ?? word.slice(3);
}

function withoutEnding(word: string, regions: Record<Region, string>): string | undefined {
  for (const [ending, region, replacement] of NOUN_ENDINGS) {
    const found = ending.exec(word)?.[0];
    if (found && regions[region].endsWith(found)) return word.replace(ending, replacement);
  }
  const verbEnding = VERB_ENDING.exec(regions.rv)?.[0];
  if (!verbEnding) return undefined;
  return verbEnding === 'ira' ? word : word.slice(0, -verbEnding.length);
}

export function stemBrazilian(term: string): string {
  const bare = withoutAccents(lowerCase(term))
    .replace(/^["'\-,;.?!](?=.)/s, '')
    .replace(/(?<=.)["'\-,;.?!]$/s, '');
  if (bare.length < 3 || bare.length >= 30) return term;
  if (/[^\p{L}]|[\u{10000}-\u{10ffff}]/u.test(bare)) return bare;
  const r1 = afterSyllable(bare);
  const rv = verbRegion(bare);
  // The regions are those of the whole word, so these steps look at its ending and cut the stem's.
  const cut = (stem: string, ending: string): string => (stem.endsWith(ending) ? stem.slice(0, -ending.length) : stem);
  let stem = withoutEnding(bare, { r1, r2: afterSyllable(r1), rv });
  if (stem === undefined) stem = bare.slice(0, bare.length - (/(os|[aio])$/.exec(rv)?.[0].length ?? 0));
  else if (rv.endsWith('ci')) stem = cut(stem, 'i');
  if (!rv.endsWith('e')) return stem;
  return /(gu|ci)e$/.test(rv) ? cut(cut(stem, 'e'), rv[rv.length - 2]) : cut(stem, 'e');
}
