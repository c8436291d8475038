import type { Difference, Result, ScenarioResult } from '../../reports/result.js';
import { shorten, showValue } from '../../reports/text.js';
import { UsageError } from '../errors.js';
import { joinPath } from '../match/stash.js';
import { Tolerances } from '../match/tolerances.js';
import type { Profile } from '../profiles/profile.js';
import { profileOf } from '../profiles/registry.js';
import { unexercisedApisOf } from '../run/judge.js';
import { leftoversOf } from '../run/leftover-notes.js';
import { openTarget } from '../run/open-target.js';
import { outcomeOf } from '../run/cucumber.js';
import { type RunOptions, planRun, resultOf } from '../run/plan.js';
import { type Scenario, linesOf, listingOf } from '../scenarios/scenario.js';
import type { Exchange } from '../session/conversation.js';
import { checksOf, evidenceOf } from './evidence.js';
import type { SessionOutcome } from '../run/session.js';
import { resolveTarget } from '../targets/target-spec.js';
import { Masks } from '../match/masks.js';
import { ResponseDiff } from './response-diff.js';
import { type PairTolerances, neededOf, toleratedDiff } from './tolerated-diff.js';

export interface CompareOptions extends Omit<
  RunOptions,
  'target' | 'baseline' | 'updateBaseline' | 'update' | 'dryRun'
> {
  /** Exactly two. */
  targets: string[];
}

const MAX_DIFFERENCES_PER_RESPONSE = 50;
const MAX_BODY_LENGTH = 50_000;

function differencesOf(
  first: Exchange,
  second: Exchange,
  diff: ResponseDiff,
  tolerances: PairTolerances,
): Difference[] {
  const excerpt = [{ line: first.line, text: `${first.request.method} ${first.request.path}` }];
  return toleratedDiff([first, second], tolerances, (...answers) => diff.between(...answers))
    .slice(0, MAX_DIFFERENCES_PER_RESPONSE)
    .map(({ path, first: expected, second: actual }) => ({
      line: first.line,
      path: joinPath(path),
      expected,
      actual,
      message: `the first target returned ${showValue(expected)}, the second ${showValue(actual)}`,
      excerpt,
    }));
}

/** For a scenario that did not run to its end on both targets, and whose responses agree as far as they go. */
function unfinished(sides: readonly SessionOutcome[]): Partial<ScenarioResult> {
  const stopped = sides.filter(({ status }) => status !== 'passed');
  const { status, reason, cause, failure, replay, transport, notRun, notImplemented } =
    stopped.find((side) => side.notImplemented) ??
    stopped.find((side) => side.status !== 'errored' || side.transport) ??
    stopped[0];
  if (status !== 'errored' || transport || !failure?.response)
    return { status, reason, cause, failure, replay, transport, notRun, notImplemented };
  if (stopped.length === sides.length) return { status: 'skipped', reason: `on both targets, ${reason}` };
  return {
    status: 'failed',
    reason: `on the ${sides[0] === stopped[0] ? 'first' : 'second'} target alone, ${reason}`,
    cause,
    failure,
    replay,
  };
}

export function requestTextOf({ steps }: Scenario): string {
  const written = steps.filter(({ kind }) => !kind.endsWith('response')).flatMap(linesOf);
  return written.map(({ text }) => text).join('\n');
}

function compareScenario(
  scenario: Scenario,
  sides: readonly SessionOutcome[],
  profile: Profile,
  masks: Masks,
  tolerances: PairTolerances,
): ScenarioResult {
  const [first, second] = sides.map(({ exchanges = [] }) => exchanges);
  const answered = sides.map(({ exchanges = [], writes }) => ({ exchanges, writes }));
  const diff = new ResponseDiff(profile, masks, requestTextOf(scenario), answered);
  const pairs = first.slice(0, second.length).map((exchange, at) => ({
    exchange,
    other: second[at],
    differences: differencesOf(exchange, second[at], diff, tolerances),
  }));
  const responses = pairs.map(({ exchange, differences }) => ({
    line: exchange.line,
    api: profile.pages.apiName(exchange.request.path),
    agrees: differences.length === 0,
  }));
  const result: ScenarioResult = {
    ...listingOf(scenario),
    status: 'passed',
    checks: checksOf(pairs, profile.server),
    requests: pairs.length,
    responses,
  };
  const differing = pairs.find(({ differences }) => differences.length > 0);
  if (!differing)
    return sides.every(({ status }) => status === 'passed')
      ? { ...result, tolerated: neededOf(tolerances) }
      : { ...result, ...unfinished(sides) };
  const { exchange, other } = differing;
  const { differences, replay } = evidenceOf(pairs, sides[1].writes ?? [], profile.server);
  const failure = {
    ...differences[0],
    differences,
    request: exchange.request,
    documented: shorten(exchange.text, MAX_BODY_LENGTH),
    response: { status: other.status, body: shorten(other.text, MAX_BODY_LENGTH) },
  };
  return {
    ...result,
    status: 'failed',
    reason: 'the targets answer differently',
    cause: failure.cause,
    failure,
    replay,
  };
}

/** Sends every scenario's requests to two targets, and diffs their answers, whatever the pages document. */
export async function compare(options: CompareOptions): Promise<Result> {
  if (options.targets.length !== 2) throw new UsageError('compare needs two targets: --target A --target B.');
  const plan = await planRun({ ...options, target: options.targets[0] });
  const { config } = plan.project;
  const [firstSpec, secondSpec] = options.targets.map((target) => resolveTarget(target, config, options));
  const profile = profileOf(firstSpec);
  if (profile !== profileOf(secondSpec)) throw new UsageError('compare needs two targets of the same "profile".');
  const [first, second] = [
    await openTarget(firstSpec, config, options.allowWipe),
    await openTarget(secondSpec, config, options.allowWipe),
  ];
  // One after the other, since two URLs can be one server.
  const runs = [await first.run(plan.pages, 'record', options), await second.run(plan.pages, 'record', options)];
  const masks = new Masks([...profile.volatility.masks, ...(config.compare?.mask ?? [])]);
  const scenarios = plan.pages
    .flatMap((page) => page.scenarios)
    .map((scenario) =>
      compareScenario(
        scenario,
        runs.map((run) => outcomeOf(run, scenario)),
        profile,
        masks,
        [first, second].map(
          ({ description: { tolerate } }) => tolerate && new Tolerances(tolerate, profile.tolerances),
        ),
      ),
    );
  const result = resultOf(plan, options, [firstSpec, secondSpec]);
  return {
    ...result,
    target: first.description,
    comparedWith: second.description,
    incomplete: runs[0].stopped ?? runs[1].stopped,
    leftovers: leftoversOf(runs),
    unexercisedApis: unexercisedApisOf(plan, scenarios),
    scenarios,
  };
}
