import { isDeepStrictEqual } from 'node:util';
import { isRecord, toJsonText, valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import { profileOf } from '../profiles/registry.js';
import { doubtAboutEngine } from '../run/update-pages.js';
import { type Scenario, linesOf } from '../scenarios/scenario.js';
import type { Exchange } from '../session/conversation.js';
import type { ServerRules } from '../session/server-rules.js';
import type { IsVolatile } from '../update/revision.js';
import { answerText } from './hover.js';
import { type OpenPage, coversLine } from './open-page.js';
import { linesIn } from './problems.js';
import { type Fix, lineEndOf } from './use-value.js';

const TITLE = 'Insert the response';
// The markers and callouts that follow a block belong to it.
const TRAILER = /^[\s>]*(\/\/|<\d+>|<\.>|<!--|\{\/\*|\{%-? *comment)/;
const SCALAR = '(?:"[^"]*"|[-\\d.]+)';

/** The keys whose values will be others on the next run. */
function varyingKeys(first: Value | undefined, second: Value | undefined, isVolatile: IsVolatile, key = ''): string[] {
  if (Array.isArray(first)) return first.flatMap((item, at) => varyingKeys(item, valueAt(second, at), isVolatile, key));
  if (isRecord(first))
    return Object.keys(first).flatMap((own) => varyingKeys(first[own], valueAt(second, own), isVolatile, own));
  return isVolatile(key, first ?? null) || !isDeepStrictEqual(first, second) ? [key] : [];
}

function modifiersFor([first, second]: readonly Exchange[], { isVolatile, volatileWords = [] }: ServerRules): string[] {
  if (typeof first.body !== 'object')
    return [
      ...volatileWords.filter((word) => word.test(first.text)).map(({ source }) => `s/${source}/\\\\S+/`),
      // A substitution after this one would meet a pattern, and not the text.
      'non_json',
    ];
  const keys = [...new Set(varyingKeys(first.body, second.body, isVolatile))].filter((key) => /^\w+$/.test(key));
  return keys.map((key) => `s/${toJsonText(key)}: ${SCALAR}/${toJsonText(key)}: "$body.$_path"/`);
}

/** The block in the page's own markup: marked, or else as an unmarked page has it. */
function spellings(file: string, body: string[], modifiers: readonly string[]): string[][] {
  const markers = modifiers.map((modifier) => `TESTRESPONSE[${modifier}]`);
  if (!/\.(md|mdx|markdown)$/i.test(file))
    return [
      ['[source,console-result]', '----', ...body, '----', ...markers.map((marker) => `// ${marker}`)],
      ['[source,json]', '----', ...body, '----'],
    ];
  const comment = (marker: string): string => (/\.mdx$/i.test(file) ? `{/* ${marker} */}` : `<!-- ${marker} -->`);
  return [
    ['```console-result', ...body, '```', ...markers.map(comment)],
    ['```json', ...body, '```'],
  ];
}

/** The page must be read as before, but for one more check, which holds. */
async function isSound(open: OpenPage, scenario: Scenario, checks: number, text: string): Promise<boolean> {
  const edited = await open.edited(text);
  const ids = ({ page }: OpenPage): string[] => page.scenarios.map(({ id }) => id);
  const same = edited.scenarios.find(({ id }) => id === scenario.id);
  if (!same || !isDeepStrictEqual(ids(edited), ids(open))) return false;
  const isNew = ({ code, severity }: (typeof open.page.diagnostics)[number]): boolean =>
    severity !== 'info' && !open.page.diagnostics.some((own) => own.code === code);
  const outcome = await edited.run(same, 'judge');
  return !edited.page.diagnostics.some(isNew) && outcome.status === 'passed' && outcome.checks === checks + 1;
}

/** Documents the answer to the request block at a line, if the page has none for it. */
export async function insertResponse(open: OpenPage, line: number): Promise<Fix | undefined> {
  const { page, buffer } = open;
  const scenario = open.scenariosAt(line).find((own) => own.line - 1 <= line);
  const at = scenario?.steps.findIndex((step) => step.kind.endsWith('requests') && coversLine(step, line)) ?? -1;
  if (!scenario || at < 0 || scenario.steps[at + 1]?.kind.endsWith('response')) return undefined;
  const { status, checks } = await open.run(scenario, 'judge');
  if (status !== 'passed') return undefined;
  const doubt = doubtAboutEngine({ kind: 'engine' }, page.settings);
  if (doubt) return { title: TITLE, refusal: doubt };

  const last = linesOf(scenario.steps[at]).at(-1)?.line ?? line;
  const answers: Exchange[] = [];
  for (let round = 0; round < 2; round++) {
    const answer = (await open.run(scenario, 'record')).exchanges?.findLast((own) => own.line <= last);
    if (!answer || answerText(answer) === '') return undefined;
    answers.push(answer);
  }
  const lines = linesIn(buffer.text);
  const margin = /^[\s>]*/.exec(lines[last] ?? '')?.[0] ?? '';
  let after = Math.min(last, lines.length - 1);
  while (TRAILER.test(lines[after + 1] ?? '')) after++;
  const modifiers = modifiersFor(answers, profileOf(page.settings).server);
  for (const block of spellings(page.file, linesIn(answerText(answers[0])), modifiers)) {
    const added = ['', ...block].map((text) => (margin + text).trimEnd());
    const text = lines.toSpliced(after + 1, 0, ...added).join('\n');
    if (!(await isSound(open, scenario, checks, text))) continue;
    const position = { line: after, character: lines[after].length };
    return {
      title: TITLE,
      edits: [{ range: { start: position, end: position }, newText: ['', ...added].join(lineEndOf(buffer.text)) }],
    };
  }
  return { title: TITLE, refusal: 'with the response in it, the page would not pass, or would be read in another way' };
}
