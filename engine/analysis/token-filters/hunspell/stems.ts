import { lowerCase } from '../../text/characters.js';
import type { Affix, Dictionary } from './dictionary.js';

/** The affixes that are off a word so far, outermost first. */
interface Removed {
  prefix?: Affix;
  suffixes: Affix[];
}

/** Each way to take one affix off, shortest first. */
function* removals(word: string, affixes: Map<string, Affix[]>, atStart: boolean): Generator<[string, Affix]> {
  for (let length = 0; length < word.length; length++) {
    const cut = atStart ? length : word.length - length;
    const [before, after] = [word.slice(0, cut), word.slice(cut)];
    for (const affix of affixes.get(atStart ? before : after) ?? []) {
      const stem = atStart ? affix.strip + after : before + affix.strip;
      if (affix.condition.test(stem)) yield [stem, affix];
    }
  }
}

/** Whether a suffix may stand inside the affixes that are already off. */
function fitsInside(suffix: Affix, { prefix, suffixes }: Removed): boolean {
  const outer = suffixes.at(-1) ?? prefix;
  if (!outer) return true;
  if (!suffix.crossProduct || suffix === outer) return false;
  return suffix.continuation.includes(outer.flag) || (outer === prefix && suffix.continuation.length === 0);
}

function stemsOfForm(form: string, isCaseVariant: boolean, dictionary: Dictionary): string[] {
  const has = (flags: readonly string[], directive: string): boolean =>
    flags.includes(dictionary.special.get(directive) as string);
  const stems: string[] = [];

  function collect(word: string, fits: (flags: string[]) => boolean): void {
    for (const flags of dictionary.words.get(word) ?? []) {
      if (fits(flags) && !has(flags, 'ONLYINCOMPOUND') && !(isCaseVariant && has(flags, 'KEEPCASE'))) stems.push(word);
    }
  }

  function removeSuffixes(word: string, removed: Removed): void {
    const { prefix, suffixes } = removed;
    for (const [stem, suffix] of removals(word, dictionary.suffixes, false)) {
      if (has(suffix.continuation, 'ONLYINCOMPOUND') || !fitsInside(suffix, removed)) continue;
      collect(
        stem,
        (flags) => flags.includes(suffix.flag) && (!prefix || [...flags, ...suffix.continuation].includes(prefix.flag)),
      );
      if (suffix.crossProduct && suffixes.length + (prefix ? 1 : 0) < 2)
        removeSuffixes(stem, { prefix, suffixes: [...suffixes, suffix] });
    }
  }

  collect(form, (flags) => !has(flags, 'NEEDAFFIX'));
  for (const [stem, prefix] of removals(form, dictionary.prefixes, true)) {
    if (has(prefix.continuation, 'ONLYINCOMPOUND')) continue;
    collect(stem, (flags) => flags.includes(prefix.flag));
    if (prefix.crossProduct) removeSuffixes(stem, { prefix, suffixes: [] });
  }
  removeSuffixes(form, { suffixes: [] });
  return stems;
}

function converted(term: string, conversions: ReadonlyMap<string, string>): string {
  let word = '';
  for (let at = 0; at < term.length;) {
    const [source] = [...conversions.keys()]
      .filter((key) => term.startsWith(key, at))
      .sort((left, right) => right.length - left.length);
    word += source ? conversions.get(source) : term[at];
    at += source?.length ?? 1;
  }
  return word;
}

/** The dictionary's words that the term is a form of, once for each way to get there. */
export function hunspellStems(term: string, dictionary: Dictionary): string[] {
  const word = converted(term, dictionary.conversions);
  const forms = [word];
  if (/^\p{Lu}+$/u.test(word)) forms.push(word[0] + lowerCase(word.slice(1)), lowerCase(word));
  else if (/^\p{Lu}\P{Lu}+$/u.test(word)) forms.push(lowerCase(word));
  return forms.flatMap((form, index) => stemsOfForm(form, index > 0, dictionary));
}
