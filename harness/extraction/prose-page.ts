import { withAnswersApart } from '../infer/answers-in-blocks.js';
import { inferPage } from '../infer/inferred-scenarios.js';
import { lintBlocks } from '../lint/blocks.js';
import { coverageOf } from '../lint/coverage.js';
import { castSafetyNet } from '../lint/safety-net.js';
import type { Page, PageContext } from '../pages/page.js';
import { profileOf } from '../profiles/registry.js';
import type { Draft } from '../scenarios/draft.js';
import type { PageRules } from '../scenarios/page-rules.js';
import { requestsOf } from '../snippets/request-block.js';
import { contentOfBlocks } from '../scenarios/content.js';
import { scenarioFragments } from '../scenarios/ids.js';
import { type MarkedBlock, readAllMarkers } from '../scenarios/marked-block.js';
import { chainMarkedBlocks, stepsOf } from '../scenarios/marked-scenarios.js';
import type { PageContent } from './page-formats.js';
import type { Scenario } from '../scenarios/scenario.js';

/** What a scenario's markers say that it tests and needs. Those of the page's setup hold for all its scenarios. */
function subjectOf(blocks: readonly MarkedBlock[], file: string): Pick<Scenario, 'feature' | 'modules'> {
  const name = blocks.find(({ markers }) => markers.feature)?.markers.feature;
  const modules = [...new Set(blocks.flatMap(({ markers }) => markers.modules ?? []))];
  return {
    ...(name !== undefined && { feature: [...file.split('/').slice(-2, -1), name].join('/') }),
    ...(modules.length > 0 && { modules }),
  };
}

function identify(drafts: readonly Draft[], setup: readonly MarkedBlock[], file: string, rules: PageRules): Scenario[] {
  const fragments = scenarioFragments(drafts.map(({ blocks, inferred }) => ({ ...blocks[0].block, inferred })));
  return drafts.map(({ blocks, steps, inferred }, index) => {
    const [first, last] = [blocks[0].block, blocks[blocks.length - 1].block];
    return {
      id: `${file}#${fragments[index]}`,
      file,
      line: first.line,
      endLine: last.markers.at(-1)?.line ?? Math.max(last.lines.at(-1)?.line ?? 0, last.line) + 1,
      title: first.section?.shownTitle || first.name || file,
      inferred,
      apis: [...new Set(blocks.flatMap(({ items }) => requestsOf(items)).map(({ path }) => rules.apiName(path)))],
      content: contentOfBlocks(blocks, inferred),
      ...subjectOf([...blocks, ...setup], file),
      steps,
    };
  });
}

/** The scenarios of a page of prose and blocks, whatever its markup. */
export function proseScenarios(page: Page, context: PageContext): PageContent {
  const { settings, findings } = context;
  const { pages: rules, inference } = profileOf(settings);
  const written = readAllMarkers(page.blocks, findings);
  const blocks = settings.infer ? withAnswersApart(written, context, inference) : written;
  const { marked, drafts: inferred } = settings.infer
    ? inferPage(blocks, page.closing, context, inference)
    : { marked: chainMarkedBlocks(blocks, context), drafts: [] };
  const drafts = [
    ...marked.scenarios.map((chain) => ({ blocks: chain.blocks, steps: stepsOf(chain, marked), inferred: false })),
    ...inferred,
  ].sort((left, right) => left.blocks[0].block.line - right.blocks[0].block.line);
  lintBlocks(blocks, findings);
  const missed = castSafetyNet(page.ledger, blocks, drafts, findings);
  // These lints know what a scenario starts from only if its own blocks say it.
  const selfContained = marked.scenarios.filter(
    (chain) => !chain.blocks[0].isLoose && !chain.steps.some(({ kind }) => kind === 'history'),
  );
  for (const lint of rules.lints) lint({ ...marked, scenarios: selfContained }, findings);
  return {
    title: page.title,
    scenarios: identify(drafts, marked.setup?.blocks ?? [], findings.file, rules),
    coverage: coverageOf(findings.file, blocks, drafts, missed),
  };
}
