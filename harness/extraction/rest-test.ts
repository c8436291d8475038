import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import { profileOf } from '../profiles/registry.js';
import { parseRequires } from '../snippets/prerequisites.js';
import { type TestStep, parseTestSteps } from '../snippets/test-steps.js';
import { TracedText } from '../snippets/traced-text.js';
import type { Entry } from '../snippets/value-node.js';
import { parseYamlDocuments } from '../snippets/yaml-nodes.js';
import { contentOf } from '../scenarios/content.js';
import { slug } from '../scenarios/ids.js';
import { brokenStep } from '../scenarios/marked-scenarios.js';
import type { PageContext } from '../pages/page.js';
import type { PageContent } from './page-formats.js';
import type { Phase, Scenario, Step } from '../scenarios/scenario.js';

interface TestSection {
  name: string;
  isHeader: boolean;
  line: number;
  lines: SourceLine[];
  steps: TestStep[];
  error?: PageError;
}

/** A file may open with what all its tests require. A test of that name has a list of steps. */
function isHeader({ key, value }: Entry): boolean {
  return key === 'requires' && value.kind !== 'array';
}

function readSection(entry: Entry, traced: TracedText, source: SourceLine[], context: PageContext): TestSection {
  const { settings, findings } = context;
  const line = traced.lineAt(entry.start);
  const start = traced.positionAt(entry.value.start);
  const endLine = traced.lineAt(Math.max(entry.value.start, entry.value.end - 1));
  const lines = source
    .filter((candidate) => candidate.line >= start.line && candidate.line <= endLine)
    .map((own) => (own.line === line ? { ...own, text: own.text.slice(start.column - 1) } : own));
  const section: TestSection = { name: entry.key, isHeader: isHeader(entry), line, lines, steps: [] };
  try {
    section.steps = isHeader(entry)
      ? [{ kind: 'skip', line, ...parseRequires(entry.value, line) }]
      : parseTestSteps(entry.value, traced);
    // What a test calls after a skip may be unknown here for the very reason that it is skipped.
    for (const step of section.steps[0]?.kind === 'skip' ? [] : section.steps) {
      if (step.kind === 'do') profileOf(settings).pages.checkCall(step, context);
    }
  } catch (error) {
    section.error = findings.record(error);
  }
  return section;
}

function readSections(source: SourceLine[], context: PageContext): TestSection[] {
  const traced = TracedText.fromLines(source);
  return parseYamlDocuments(traced).flatMap((document): TestSection[] => {
    if (document.kind === 'object') return document.entries.map((entry) => readSection(entry, traced, source, context));
    if (document.kind === 'scalar' && document.value === null) return [];
    throw new PageError(
      'invalid-step',
      traced.lineAt(document.start),
      'Expected a test here: its name, a colon, and a list of steps.',
    );
  });
}

/** A file of the YAML REST suite: each test is a scenario, between the file's `setup` and `teardown`. */
export function restTestScenarios(source: SourceLine[], context: PageContext): PageContent {
  const { file } = context.findings;
  const sections = readSections(source, context);
  const shared = (['teardown', 'setup'] as const).flatMap((phase) =>
    sections.filter(({ name }) => name === phase).map((section): [TestSection, Phase] => [section, phase]),
  );
  const seen = new Map<string, number>();
  const headers = sections.filter((section) => section.isHeader);
  const tests = sections.filter(
    (section) => !section.isHeader && section.name !== 'setup' && section.name !== 'teardown',
  );
  const scenarios = tests.map((test): Scenario => {
    const parts: [TestSection, Phase][] = [...shared, [test, 'own']];
    const all = [...headers, ...parts.map(([section]) => section)];
    const error = all.find((section) => section.error)?.error;
    const skips = all.flatMap((section) => section.steps).filter((step) => step.kind === 'skip');
    const steps: Step[] = [
      ...skips.map(({ versions, features, prerequisites, reason }): Step => ({
        kind: 'skip-if',
        versions,
        features,
        prerequisites,
        reason,
      })),
      ...parts
        .filter(([{ steps }]) => steps.length > 0)
        .map(([{ lines }, phase]): Step => ({ kind: 'test-steps', lines, phase })),
    ];
    const key = slug(test.name) || 'test';
    const occurrence = (seen.get(key) ?? 0) + 1;
    seen.set(key, occurrence);
    return {
      id: `${file}#${key}${occurrence > 1 ? `/${occurrence}` : ''}`,
      file,
      line: test.line,
      endLine: test.lines.at(-1)?.line ?? test.line,
      title: test.name,
      inferred: false,
      apis: [...new Set(test.steps.flatMap((step) => (step.kind === 'do' ? [step.api] : [])))],
      content: contentOf([{ text: test.name }], test.lines),
      steps: error ? [brokenStep(error)] : steps,
    };
  });
  const verified = tests.filter(({ steps }) => steps.some((step) => 'expected' in step)).length;
  return { scenarios, coverage: { file, verified, onlyRan: tests.length - verified, skipped: 0, unmarked: 0 } };
}
