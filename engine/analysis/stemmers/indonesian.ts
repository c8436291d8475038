type Prefix = readonly [form: RegExp, replacement: string, blockedSuffixes: string];

const FIRST_PREFIXES: Prefix[] = [
  [/^meny(?=[aeiou])/, 's', 'an'],
  [/^(meng?|mem?|di|ter)/, '', 'an'],
  [/^peny(?=[aeiou])/, 's', 'kan i'],
  [/^pen(?=[aeiou])/, 't', 'kan i'],
  [/^(pen[gy]?|pem|ke)/, '', 'kan i'],
];

const SECOND_PREFIXES: Prefix[] = [
  [/^(ber|bel(?=ajar$)|be(?=[^aeiou]er))/, '', 'i'],
  [/^(per|pel(?=ajar$))/, '', ''],
  [/^pe/, '', 'kan'],
];

/** Fadillah Tala's stemmer. Each affix counts as one syllable, and a stem keeps at least two. */
export function stemIndonesian(term: string): string {
  let word = term;
  let syllables = term.replace(/[^aeiou]/g, '').length;
  const blocked: string[] = [];
  const remove = (affix: RegExp, replacement = ''): boolean => {
    if (syllables <= 2 || !affix.test(word)) return false;
    word = word.replace(affix, replacement);
    syllables--;
    return true;
  };
  const removePrefix = (prefixes: Prefix[]): boolean => {
    const found = prefixes.find(([form, replacement]) => remove(form, replacement));
    blocked.push(...(found?.[2].split(' ') ?? []));
    return found !== undefined;
  };
  const removeSuffix = (): boolean =>
    Object.entries({ kan: /kan$/, an: /an$/, i: /(?<!s)i$/ }).some(
      ([name, suffix]) => !blocked.includes(name) && remove(suffix),
    );

  remove(/(kah|lah|pun)$/);
  remove(/(ku|mu|nya)$/);
  if (!removePrefix(FIRST_PREFIXES)) {
    removePrefix(SECOND_PREFIXES);
    removeSuffix();
  } else if (removeSuffix()) {
    removePrefix(SECOND_PREFIXES);
  }
  return word;
}
