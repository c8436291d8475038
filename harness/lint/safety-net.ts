import type { Findings } from '../diagnostics/findings.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Ledger } from '../pages/ledger.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';
import { suspicionOf } from './suspect-lines.js';

const DELIMITER = /^[\s>]*(```|~~~|-{4,}$|\.{4,}$)/;
const DATA_LANGUAGE = /^(js|json[c5]?|ndjson|http|console(-\w+)?|\{.*)$/;
const PROSE = /^[\s>]*(?!true|false|null)[A-Za-z#=][^:]*(:|\s\w+.*)$/;

// With what the page readers know that they have left out.
const MISS_CODES = ['missed-example', 'unclosed-fence', 'unfollowed-include', 'untested-branch', 'misspelt-language'];

const ADVICE = {
  language:
    'This line names the language console, but opens no block that is tested. Check its spelling, its indentation and the delimiters around it.',
  marker: 'This looks like a marker, but it is no comment of its own after a block, so it has no effect.',
  request:
    'This looks like a request, but it is in no block, so it is not tested. Put it in one, or quote it in backticks.',
  include:
    'This looks like an include, but it is not read as one, so no example in its file is tested. Check its syntax and its indentation.',
  inBlock: 'This marker is inside its block, so it has no effect. Move it below the closing delimiter.',
  swallowed: 'This block is inside another one, so it is not tested. Check the closing delimiter of the block above.',
};

interface Miss {
  line: number;
  message: string;
}

/** One miss for each example: the requests and markers that follow its first line belong to it. */
function missesOutsideBlocks(ledger: Ledger): Miss[] {
  const misses: Miss[] = [];
  const { lines } = ledger;
  let inExample = false;
  for (const [at, source] of lines.entries()) {
    const kind = ledger.has(source) ? undefined : suspicionOf(source.text, lines[at + 1]?.text);
    if (kind === 'language' || kind === 'include' || (kind && !inExample))
      misses.push({ line: source.line, message: ADVICE[kind] + origin(source) });
    if (kind) inExample = true;
    else if (inExample && (ledger.has(source) || PROSE.test(source.text.slice(0, 200)))) inExample = false;
  }
  return misses;
}

function origin({ trail }: SourceLine): string {
  return trail ? ` It is included from ${trail.at(-1)}.` : '';
}

/** A block in a language of markup, or in none with delimiters inside, quotes syntax and is left alone. */
function missesInside({ block: { lines, language, hidden, error, unreadable } }: MarkedBlock): Miss[] {
  if (hidden || error || unreadable) return [];
  const isData =
    language === undefined ? !lines.some(({ text }) => DELIMITER.test(text)) : DATA_LANGUAGE.test(language);
  if (!isData) return [];
  for (const source of lines) {
    const kind = /^\s*("|\{\s*("|$))/.test(source.text) ? undefined : suspicionOf(source.text);
    const isOpening =
      (kind === 'language' || kind === 'include') &&
      language !== undefined &&
      !/^\s*(#|\/\/|include::)/.test(source.text);
    if (isOpening || (kind === 'marker' && lines.length > 1))
      return [{ line: source.line, message: (isOpening ? ADVICE.swallowed : ADVICE.inBlock) + origin(source) }];
  }
  return [];
}

/** A block that means to be tested, by a language that is none of the two. */
function missedLanguage({ role, block: { language = '', line, hidden } }: MarkedBlock): Miss[] {
  if (
    role !== 'unmarked' ||
    hidden ||
    !/^console[-_.]?(resp|res$|req|out|reply|json)|^(result|response)-console|^\{.*console/.test(language)
  )
    return [];
  const meant = /req|console(?![\w-])/.test(language) ? 'console' : 'console-result';
  return [{ line, message: `A block in the language "${language}" is not tested. Did you mean ${meant}?` }];
}

/** Warns of whatever looks like an example or a marker and is not accounted for, and tells how many there are. */
export function castSafetyNet(ledger: Ledger, blocks: readonly MarkedBlock[], findings: Findings): number {
  for (const { role, block } of blocks) {
    if (role !== 'unmarked' || block.language?.toLowerCase().startsWith('console'))
      ledger.account(block.attributeLines ?? []);
  }
  const misses = [...missesOutsideBlocks(ledger), ...blocks.flatMap(missesInside), ...blocks.flatMap(missedLanguage)];
  for (const { line, message } of misses) findings.add('missed-example', line, message);
  return findings.count(MISS_CODES);
}
