import { printable } from '../../reports/text.js';
import type { SourceLine } from '../files/source-lines.js';
import type { ExtractedPage, InferredStep, Phase, RequestRules, Scenario, Step } from '../scenarios/scenario.js';
import type { Rewrite } from '../snippets/rewrite.js';
import { describeLines } from './line-ranges.js';
import { settingsToRows } from './settings-table.js';

interface Sentence {
  keyword: 'Given' | 'When' | 'Then';
  text: string;
  lines?: readonly SourceLine[];
}

const PHASE_WORDS: Record<Phase, string> = { setup: 'as a setup ', own: '', teardown: 'at the end ' };
export const INFERRED_SENTENCES: Record<InferredStep['kind'], [Sentence['keyword'], string]> = {
  'earlier-requests': ['Given', 'a reader has sent'],
  'reader-requests': ['When', 'a reader sends'],
  'doubtful-requests': ['When', 'a reader, warned of an error, sends'],
  'failing-requests': ['When', 'a reader, shown the error, sends'],
  'likely-response': ['Then', 'the response resembles'],
  'term-list': ['Then', 'the terms are those of'],
};

function given(text: string): Sentence {
  return { keyword: 'Given', text };
}

function withBlock(
  keyword: Sentence['keyword'],
  words: string,
  lines: readonly SourceLine[],
  phase: Phase = 'own',
): Sentence {
  return {
    keyword: phase === 'own' ? keyword : 'Given',
    text: `${PHASE_WORDS[phase]}${words} ${describeLines(lines)}:`,
    lines,
  };
}

function rewriteSentence({ text, line }: Rewrite): Sentence {
  return given(
    text === 'non_json'
      ? `line ${line} makes the next block a pattern`
      : `line ${line} rewrites the next block with ${text}`,
  );
}

function ruleSentences(rules: RequestRules): Sentence[] {
  return [
    ...(rules.catch ? [given(`the last request of the next block must fail with ${rules.catch}`)] : []),
    ...rules.warnings.map((warning) => given(`each request of the next block must warn: ${warning}`)),
    ...(rules.skipShardFailures ? [given('shards may fail in the next block')] : []),
  ];
}

function sentencesOf(step: Step): Sentence[] {
  switch (step.kind) {
    case 'skip':
      return [given(`it is skipped: ${printable(step.reason)}`)];
    case 'skip-if':
      return [
        ...(step.versions
          ? [given(`it is skipped on the versions "${step.versions}": ${printable(step.reason || 'the test says so')}`)]
          : []),
        ...step.features.map((feature) => given(`the runner has the feature ${JSON.stringify(feature)}`)),
      ];
    case 'needs-xpack':
      return [given('the target has X-Pack')];
    case 'broken':
      return [given(`the page has an error at line ${step.line}: ${printable(step.message)}`)];
    case 'fixture':
      return [
        given(
          `${PHASE_WORDS[step.phase]}the fixture ${JSON.stringify(step.name)} runs from ${JSON.stringify(step.file)}`,
        ),
      ];
    case 'requests':
      return [
        ...step.snippet.rewrites.map(rewriteSentence),
        ...ruleSentences(step.rules),
        withBlock('When', 'I send', step.snippet.lines, step.phase),
      ];
    case 'response':
      return [
        ...step.snippet.rewrites.map(rewriteSentence),
        withBlock('Then', 'the response matches', step.snippet.lines, step.phase),
      ];
    case 'test-steps':
      return [withBlock('When', 'I follow the steps of', step.lines, step.phase)];
    default:
      return [withBlock(...INFERRED_SENTENCES[step.kind], step.lines)];
  }
}

/** Gherkin ends a doc string at a line that starts with its delimiter, so such a line gets a backslash. */
function docString(lines: readonly SourceLine[]): string[] {
  const texts = lines.map(({ text }) => text.trimEnd().replace(/^(?=\\*\s*""")/, '\\'));
  // It also reads \"\"\" as three quotes, which the other delimiter avoids.
  const delimiter = texts.some((text) => text.includes('\\"\\"\\"')) ? '```' : '"""';
  return [delimiter, ...texts, delimiter].map((text) => text && `      ${text}`);
}

function scenarioLines(scenario: Scenario): string[] {
  const sentences = scenario.steps.flatMap(sentencesOf);
  const tags = [
    ...(scenario.inferred ? ['@inferred'] : []),
    ...(scenario.steps.some(({ kind }) => kind === 'skip') ? ['@skipped'] : []),
    ...(scenario.steps.some(({ kind }) => kind === 'needs-xpack') ? ['@xpack'] : []),
  ];
  return [
    '',
    `  # ${printable(scenario.id)}`,
    ...(tags.length > 0 ? [`  ${tags.join(' ')}`] : []),
    `  Scenario: ${printable(scenario.title)} (line ${scenario.line})`,
    ...sentences.flatMap(({ keyword, text, lines }, index) => {
      const continues = index > 0 && (keyword === 'Given' || keyword === sentences[index - 1].keyword);
      return [`    ${continues ? 'And' : keyword} ${text}`, ...(lines ? docString(lines) : [])];
    }),
  ];
}

function tableLines(rows: readonly [string, string][]): string[] {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n')));
  const widths = [0, 1].map((column) => Math.max(...cells.map((row) => row[column].length)));
  return cells.map((row) => `      | ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
}

export const GENERATED_NOTICE = '# Generated by docproof. Edit the page, not this file.';

/** `root` leads from the feature's folder to the config's. */
export function featureText(page: ExtractedPage, root: string): string {
  const lines = [
    GENERATED_NOTICE,
    `Feature: ${printable(page.title)}`,
    '',
    '  Background:',
    `    Given the page ${JSON.stringify(page.file)} and an empty target:`,
    ...tableLines(settingsToRows(page.settings, root)),
    ...page.scenarios.flatMap(scenarioLines),
  ];
  return `${lines.join('\n')}\n`;
}

/** Below the output folder, whatever the page's own path: Cucumber also passes over names that start with a dot. */
export function featurePath(page: ExtractedPage): string {
  return `${page.file.replace(/(?<=^|\/)\.+/g, (dots) => '_'.repeat(dots.length))}.feature`;
}
