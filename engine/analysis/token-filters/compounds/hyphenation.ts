import { illegalArgument, unsupported } from '../../../errors.js';

function wordsIn(xml: string, element: string): string[] {
  const content = new RegExp(`<${element}>([^]*?)</${element}>`).exec(xml)?.[1] ?? '';
  if (/[<&]/.test(content)) throw unsupported(`markup within <${element}> of a hyphenation file`);
  return content.split(/\s+/).filter((word) => word !== '');
}

/** A pattern such as `a1b2c` as its letters, and the score before each of them and at the end. */
function parsePattern(pattern: string): [string, number[]] {
  const scores = [0];
  for (const unit of pattern.split('')) {
    if (/\d/.test(unit)) scores[scores.length - 1] = Number(unit);
    else scores.push(0);
  }
  return [pattern.replace(/\d/g, ''), scores];
}

/**
 * Frank Liang's hyphenation, from a pattern file in Apache FOP's format. The function gives the places where a word
 * may break, with its two ends, or nothing if there are none.
 */
export function parseHyphenation(source: string): (term: string) => number[] {
  const xml = source.replace(/<!--[^]*?-->/g, '');
  if (!xml.includes('<hyphenation-info')) throw illegalArgument('Exception while reading hyphenation_patterns_path.');
  const letters = new Map(wordsIn(xml, 'classes').flatMap((group) => group.split('').map((unit) => [unit, group[0]])));
  const patterns = new Map(wordsIn(xml, 'patterns').map(parsePattern));
  const longest = [...patterns.keys()].reduce((most, key) => Math.max(most, key.length), 0);
  const exceptions = new Map(wordsIn(xml, 'exceptions').map((word) => [word.replaceAll('-', ''), word.split('-')]));

  function breaksOf(word: string): number[] {
    const syllables = exceptions.get(word);
    if (syllables) return syllables.map((_part, index) => syllables.slice(0, index).join('').length);
    const marked = `.${word}.`;
    const scores = new Array<number>(marked.length + 1).fill(0);
    for (let start = 0; start < marked.length; start++) {
      for (let end = start + 1; end <= Math.min(marked.length, start + longest); end++) {
        patterns
          .get(marked.slice(start, end))
          ?.forEach((score, at) => (scores[start + at] = Math.max(scores[start + at], score)));
      }
    }
    return scores.flatMap((score, at) => (score % 2 === 1 ? at - 1 : []));
  }

  return (term) => {
    const mapped = term.split('').map((unit) => letters.get(unit));
    const first = mapped.findIndex(Boolean);
    const core = mapped.slice(first, mapped.findLastIndex(Boolean) + 1);
    if (first < 0 || core.includes(undefined)) return [];
    const breaks = breaksOf(core.join('')).filter((at) => at > 0 && at < core.length);
    return breaks.length === 0 ? [] : [0, ...breaks.map((at) => at + first), core.length];
  };
}
