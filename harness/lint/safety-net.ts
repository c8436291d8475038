import type { Findings } from '../diagnostics/findings.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Ledger } from '../pages/ledger.js';
import type { Draft } from '../scenarios/draft.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';
import { suspicionOf } from './suspect-lines.js';

const DELIMITER = /^[\s>]*(```|~~~|-{4,}$|\.{4,}$)/;
const DATA_LANGUAGE = /^(js|json[c5]?|ndjson|http|console(-\w+)?|\{.*)$/;
const MEANS_CONSOLE = /^console[-_.]?(resp|res$|req|out|reply|json)|^(result|response)-console|^\{.*console/;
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
  afterTranscript:
    'This response follows a shell transcript, so it is not compared. Pass --infer to test curl commands, or mark it NOTCONSOLE.',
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

/** A block that was read, and is not tested though it means to be. */
function missedBlock({ block: { language = '', line, unreadable } }: MarkedBlock): Miss[] {
  if (language === 'console-result') return [{ line, message: ADVICE.afterTranscript }];
  if (unreadable && /^(json|http)$/.test(language)) return [unreadable];
  if (!MEANS_CONSOLE.test(language)) return [];
  const meant = /req|console(?![\w-])/.test(language) ? 'console' : 'console-result';
  return [{ line, message: `A block in the language "${language}" is not tested. Did you mean ${meant}?` }];
}

/** Warns of whatever looks like an example or a marker and is not accounted for, and tells how many there are. */
export function castSafetyNet(
  ledger: Ledger,
  blocks: readonly MarkedBlock[],
  drafts: readonly Draft[],
  findings: Findings,
): number {
  for (const { role, block } of blocks) {
    if (role !== 'unmarked' || block.language?.toLowerCase().startsWith('console'))
      ledger.account(block.attributeLines ?? []);
  }
  const drafted = new Set(drafts.flatMap((draft) => draft.blocks));
  const untested = blocks.filter(
    (marked) => marked.role === 'unmarked' && !marked.block.hidden && !drafted.has(marked),
  );
  const misses = [...missesOutsideBlocks(ledger), ...blocks.flatMap(missesInside), ...untested.flatMap(missedBlock)];
  for (const { line, message } of misses) findings.add('missed-example', line, message);
  return findings.count(MISS_CODES);
}
