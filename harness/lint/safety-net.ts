import type { Findings } from '../diagnostics/findings.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Ledger } from '../pages/ledger.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';

// These patterns know no markup on purpose: they are to catch what the page readers get wrong.
const METHOD = '(?:GET|PUT|POST|DELETE|HEAD|PATCH)';
const MARKER = '(?:(?:NOT)?CONSOLE|TEST(?:RESPONSE|SETUP)?|TEARDOWN)';
const REQUEST = new RegExp(`^[\\s>]*${METHOD} +(?=\\S*[/_])\\S+(?: +HTTP/\\S+| *\\{.*| +(?://|#|<\\d).*)?$`);
const REQUEST_BEFORE_BODY = new RegExp(`^[\\s>|*+-]*(?:\\d+\\. +)?${METHOD} +\\S+$`);
const REQUEST_IN_MARKUP = new RegExp(
  `(?:<pre\\b[^>]*>(?:<code\\b[^>]*>)?|(?:\\{|= ?)\`|[%>]\\}\\}?|="|^l\\|) *${METHOD} +[/_]`,
);
// A path with a placeholder names an API, and is no example.
const ENDPOINT = new RegExp(`^[\\s>]*${METHOD} +\\S*(<[a-z][\\w-]*>|(?<!\\{)\\{[\\w-]+\\})\\S*$`);
const CURL = /^[\s>]*(?:\$ )?curl\s.*:9200\b/;
const MARKER_LINE = new RegExp(
  `(?:^[\\s>]*(?:/{2,}|[%#;]|/\\*|<!-+|\\{/\\*)|[-\`] +(?://|%)) *${MARKER}(?:\\[.*|[\\s*/}>-]*)$`,
);
const BARE_MARKER = /^[\s>]*(?:TEST(?:RESPONSE)?\[.*\]|TESTRESPONSE|TESTSETUP|NOTCONSOLE)$/;
const CONSOLE = 'console(?:-\\w+)?(?![\\w-])';
const CONSOLE_OPENINGS = [
  `(?:\`{3,}|~{3,}|^[\\s>]*(?:\`\`|'''|´´´|:::)) *\\{? *(?:code[\\w-]*\\} *)?\\.?${CONSOLE}(?!.*\`)`,
  `(?:^|\\||::)\\s*\\[(?!\\[)(?:"?[\\w%#.-]*"? *[,.;:] *|source +)?"?${CONSOLE}(?:[^\\]]*\\])?$`,
  `\\[source, *${CONSOLE}.*\\] *-{4}`,
  `(?:<[A-Za-z].*|^\\s*|\\{[{%:].*)\\b(?:lang(?:uage)?|codelang)(?:-|[=:]\\{?["']?)${CONSOLE}`,
  `(?:\\{\\{[<%]|\\{%-?) *(?:highlight|code[\\w-]*) +"?${CONSOLE}`,
  `\\.\\. (?:code|code-block|sourcecode):: +${CONSOLE}`,
].map((pattern) => new RegExp(pattern, 'i'));
const WORTH_A_LOOK = new RegExp(`${METHOD} |${MARKER}|[Cc]onsole|curl `);
// Text in backticks, and a shortcode that Hugo is told to show.
const QUOTED = /(?<![`{=])(`+)(?!`)(?:(?!\1).)+\1(?!`)|\{\{[<%]\/\*.*?\*\/[>%]\}\}/g;
const DELIMITER = /^[\s>]*(```|~~~|-{4,}$|\.{4,}$)/;
const DATA_LANGUAGE = /^(js|json[c5]?|ndjson|http|console(-\w+)?)$/;
const PROSE = /^[\s>]*(?!true|false|null)[A-Za-z#=][^:]*(:|\s\w+.*)$/;

// With what the page readers know that they have left out.
const MISS_CODES = ['missed-example', 'unclosed-fence', 'unfollowed-include', 'untested-branch', 'misspelt-language'];

const ADVICE = {
  language:
    'This line names the language console, but opens no block that is tested. Check its spelling, its indentation and the delimiters around it.',
  marker: 'This looks like a marker, but it is no comment of its own after a block, so it has no effect.',
  request:
    'This looks like a request, but it is in no block, so it is not tested. Put it in one, or quote it in backticks.',
  inBlock: 'This marker is inside its block, so it has no effect. Move it below the closing delimiter.',
  swallowed: 'This block is inside another one, so it is not tested. Check the closing delimiter of the block above.',
};

interface Miss {
  line: number;
  message: string;
}

function kindOf(written: string, next = ''): 'language' | 'marker' | 'request' | undefined {
  if (!WORTH_A_LOOK.test(written)) return undefined;
  const text = written.slice(0, 1000).replace(QUOTED, '…');
  if (CONSOLE_OPENINGS.some((pattern) => pattern.test(text))) return 'language';
  if (MARKER_LINE.test(text) || BARE_MARKER.test(text)) return 'marker';
  const hasBody = REQUEST_BEFORE_BODY.test(text) && /^[\s>]*\{(\s*"|$)/.test(next);
  if (!hasBody && ENDPOINT.test(text)) return undefined;
  return hasBody || [REQUEST, REQUEST_IN_MARKUP, CURL].some((pattern) => pattern.test(text)) ? 'request' : undefined;
}

/** One miss for each example: the requests and markers that follow its first line belong to it. */
function missesOutsideBlocks(ledger: Ledger): Miss[] {
  const misses: Miss[] = [];
  const { lines } = ledger;
  let inExample = false;
  for (const [at, source] of lines.entries()) {
    const kind = ledger.has(source) ? undefined : kindOf(source.text, lines[at + 1]?.text);
    if (kind === 'language' || (kind && !inExample))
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
function missesInside({ block: { lines, language, hidden, error } }: MarkedBlock): Miss[] {
  if (hidden || error) return [];
  const isData =
    language === undefined ? !lines.some(({ text }) => DELIMITER.test(text)) : DATA_LANGUAGE.test(language);
  if (!isData) return [];
  for (const source of lines) {
    const kind =
      /TEST|CONSOLE|TEARDOWN|console/.test(source.text) && !/^\s*["{]/.test(source.text) && kindOf(source.text);
    const isOpening = kind === 'language' && language !== undefined && /^[\s>]*(```|~~~|\[source)/.test(source.text);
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
    !/^console[-_.]?(resp|res$|req|out|reply|json)|^(result|response)-console/.test(language)
  )
    return [];
  const meant = /req/.test(language) ? 'console' : 'console-result';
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
