import type { PageSettings } from '../config/page-settings.js';
import type { PageContext } from '../pages/page.js';
import type { SourceLine } from '../files/source-lines.js';
import { apiName } from '../profiles/elasticsearch/api-name.js';
import { fixtureStep } from '../scenarios/fixture-files.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';
import { type MarkedScenarios, brokenStep } from '../scenarios/marked-scenarios.js';
import type { Draft } from '../scenarios/draft.js';
import { indicesInPath, indicesWritten, isSearch, isWrite } from '../profiles/elasticsearch/request-effects.js';
import type { InferredStep, Step } from '../scenarios/scenario.js';
import { type PageRequest, requestsOf } from '../snippets/request-block.js';
import { followsOn, lastParagraph, parseLikelyResponse, readsAsResponse } from './likely-response.js';
import { looksLikeRequests, readUnmarked } from './reader-requests.js';
import { parseTermList } from '../match/term-list.js';

interface SentBlock {
  lines: SourceLine[];
  requests: PageRequest[];
}

const ANNOUNCES_ERROR =
  /\b(fails?|failed|failure|errors?|exception|reject(s|ed)?|invalid|incorrect|not (allowed|work|supported)|cannot|throws?)\b/i;

const SHOWS_OUTLINE = /\b(structure|syntax|general form|skeleton)\b[^.]*:\s/i;
// After such a request, a response belongs to the one that it restates.
const RESTATES_REQUEST = /\b(executed|rewritten|interpreted|translated) (as|to|into)\b/i;

function requestKind(prose: string, claim: InferredStep | undefined): InferredStep['kind'] {
  if (claim?.lines.some(({ text }) => /"error"\s*:/.test(text))) return 'failing-requests';
  return ANNOUNCES_ERROR.test(prose) || SHOWS_OUTLINE.test(prose) ? 'doubtful-requests' : 'reader-requests';
}

/** The claim that the next block a reader sees makes about the last request of `blocks[at]`. */
function claimAfter(
  blocks: readonly MarkedBlock[],
  at: number,
  settings: PageSettings,
): { step: InferredStep; block: MarkedBlock } | undefined {
  const request = blocks[at];
  const requests = requestsOf(request.items);
  const following = blocks.slice(at + 1);
  const next = following.find(({ block }) => !block.hidden);
  if (next?.role !== 'unmarked' || next.error || !followsOn(request.block, next.block) || requests.length === 0)
    return undefined;
  const between = following.slice(0, following.indexOf(next));
  if (between.some(({ role }) => role !== 'response') || RESTATES_REQUEST.test(lastParagraph(request.block.leadIn)))
    return undefined;
  const { lines } = next.block;
  if (
    apiName(requests[requests.length - 1].path) === '_analyze' &&
    parseTermList(lines.map(({ text }) => text).join('\n'))
  ) {
    return requests.filter(({ path }) => apiName(path) === '_analyze').length === 1
      ? { step: { kind: 'term-list', lines }, block: next }
      : undefined;
  }
  const response = between.length === 0 ? parseLikelyResponse(lines, settings.attributes) : undefined;
  return response && readsAsResponse(next.block, response)
    ? { step: { kind: 'likely-response', lines }, block: next }
    : undefined;
}

/** The earlier blocks whose writes the requests can depend on. */
function neededEarlier(earlier: readonly SentBlock[], own: SentBlock): SentBlock[] {
  const textOf = ({ lines }: SentBlock): string => lines.map(({ text }) => text).join('\n');
  const isBroad = (request: PageRequest): boolean =>
    indicesInPath(request).some((name) => name.includes('*')) ||
    (indicesInPath(request).length === 0 &&
      (isSearch(request) || !/\/_(analyze|bulk|ingest|scripts)/.test(request.path)));
  const needsAll = own.requests.some(isBroad);
  let mentioned = textOf(own);
  const isNeeded = (write: PageRequest): boolean => {
    const names = indicesWritten(write);
    return (
      needsAll ||
      names.length === 0 ||
      /alias|_rollover/.test(write.path + write.body) ||
      names.some((name) => mentioned.includes(name.split('*')[0]))
    );
  };
  const needed: SentBlock[] = [];
  for (const block of earlier.toReversed()) {
    if (!block.requests.filter(isWrite).some(isNeeded)) continue;
    needed.unshift(block);
    mentioned += textOf(block);
  }
  return needed;
}

function fixtureSteps(line: number, context: PageContext): Step[] {
  try {
    return context.settings.inferredSetup.map((name) => fixtureStep({ name, line }, 'own', context));
  } catch (error) {
    return [brokenStep(context.findings.record(error))];
  }
}

/** Adds the claims that follow marked requests to their scenarios. */
export function addInferredClaims(
  blocks: readonly MarkedBlock[],
  { scenarios }: MarkedScenarios,
  settings: PageSettings,
): void {
  for (const chain of scenarios) {
    for (const request of chain.blocks.filter(({ role, markers }) => role === 'requests' && !markers.catch)) {
      const claim = claimAfter(blocks, blocks.indexOf(request), settings);
      const sent = chain.steps.findIndex((step) => step.kind === 'requests' && step.snippet === request.snippet);
      // A claim was written for the requests that readers see, and not for what a substitution or a fixture makes of them.
      const before = chain.blocks.filter(({ role, block }) => role === 'requests' && block.line <= request.block.line);
      const isChanged = before.some(
        ({ markers }) => markers.rewrites.length > 0 || (markers.setups.length > 0 && claim?.step.kind !== 'term-list'),
      );
      if (!claim || sent < 0 || isChanged) continue;
      const after = chain.steps.findIndex((step, at) => at > sent && step.kind !== 'response');
      chain.steps.splice(after < 0 ? chain.steps.length : after, 0, claim.step);
      chain.blocks = [...chain.blocks, claim.block].sort((left, right) => left.block.line - right.block.line);
    }
  }
}

/** A scenario for each unmarked request block. It first repeats the writes that a reader has typed in by then. */
export function inferScenarios(blocks: readonly MarkedBlock[], context: PageContext): Draft[] {
  const { settings } = context;
  const drafts: Draft[] = [];
  const earlier: SentBlock[] = [];
  for (const [at, marked] of blocks.entries()) {
    const { lines, hidden, section, leadIn, needsXPack, line } = marked.block;
    if (hidden || marked.error || marked.role === 'response' || marked.role === 'teardown' || !looksLikeRequests(lines))
      continue;
    const requests = readUnmarked(lines, settings.attributes, section?.title);
    if (marked.role === 'unmarked' && typeof requests === 'string')
      drafts.push({ blocks: [marked], steps: [{ kind: 'skip', reason: requests }], inferred: true });
    if (typeof requests === 'string' || marked.role === 'not-a-test' || marked.markers.skip || marked.markers.catch)
      continue;
    const own = { lines, requests };
    if (marked.role === 'unmarked') {
      marked.items = requests;
      const claim = claimAfter(blocks, at, settings);
      const prose = `${lastParagraph(leadIn)} ${
        blocks[at + 1]?.block.leadIn
          .replace(/\{%.*%\}/g, '')
          .trim()
          .split(/\n\s*\n/)[0] ?? ''
      }`;
      const steps: Step[] = [
        ...(needsXPack ? [{ kind: 'needs-xpack' } as const] : []),
        ...fixtureSteps(line, context),
        ...neededEarlier(earlier, own).map((block): Step => ({ kind: 'earlier-requests', lines: block.lines })),
        {
          kind: requestKind(prose, claim?.step),
          lines,
        },
        ...(claim ? [claim.step] : []),
      ];
      drafts.push({ blocks: [marked, ...(claim ? [claim.block] : [])], steps, inferred: true });
    }
    earlier.push(own);
  }
  return drafts;
}
