import type { Outcome, ScenarioResult, SentRequest } from '../../reports/result.js';
import { areaOf, featureName, isRefusal } from '../../reports/scorecard/scorecard.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';

export type RunWitnesses = (witnesses: ReadonlySet<Scenario>) => Promise<ReadonlyMap<string, Outcome>>;

function wordOf(feature: string): string {
  return feature.slice(areaOf(feature).length + 1);
}

function refusedRequest({ failure, replay }: ScenarioResult): SentRequest | undefined {
  return failure?.request ?? replay?.at(-1);
}

/** The keys, parameters, path segments and one-word values of a request. A feature is named after one of these. */
function wordsIn({ path, body = '' }: SentRequest): Set<string> {
  return new Set([...path.split(/[/?&=]/), ...[...body.matchAll(/"([\w.-]+)"/g)].map(([, word]) => word)]);
}

function blocked(result: ScenarioResult, blockedBy: string): ScenarioResult {
  const { failure, replay } = result;
  return {
    ...result,
    status: 'unsupported',
    notImplemented: true,
    blockedBy,
    reason: `blocked by ${blockedBy}: ${result.reason}`,
    cause: `${blockedBy}, which other features need`,
    failure: undefined,
    replay: replay ?? (failure?.request && [failure.request]),
  };
}

/** A setup stands above its page's scenarios. */
function failsInSetup(result: ScenarioResult, scenario: Scenario): boolean {
  if (result.failure) return result.status === 'failed' && result.failure.line < scenario.line;
  const setups = scenario.steps.flatMap((step) =>
    step.kind === 'requests' && step.phase === 'setup' ? step.snippet.lines : [],
  );
  const request = refusedRequest(result);
  const isSetupsLine = (text: string): boolean => text === `${request?.method} ${request?.path}`;
  return result.status === 'unsupported' && setups.some(({ text }) => isSetupsLine(text));
}

/**
 * A scenario that the target refuses for the sake of another feature says nothing of its own. The first scenario of a
 * feature is its witness, and tells whether the target has it: alike in every shard, since it is run if it was not.
 */
export async function markBlocked(
  results: readonly ScenarioResult[],
  suite: readonly ExtractedPage[],
  runWitnesses: RunWitnesses,
): Promise<ScenarioResult[]> {
  const scenarios = new Map(suite.flatMap((page) => page.scenarios).map((scenario) => [scenario.id, scenario]));
  const witnesses = new Map([...scenarios.values()].reverse().map((scenario) => [featureName(scenario), scenario]));
  const suspectsOf = (result: ScenarioResult): Scenario[] => {
    const request = isRefusal(result) && refusedRequest(result);
    const words = request ? wordsIn(request) : new Set();
    words.delete(wordOf(featureName(result)));
    return words.size > 0
      ? [...witnesses].flatMap(([feature, witness]) => (words.has(wordOf(feature)) ? witness : []))
      : [];
  };
  const suspects = new Map(results.map((result) => [result, suspectsOf(result)]));
  const ran = new Map<string, Outcome>(results.flatMap((result) => (result.notRun ? [] : [[result.id, result]])));
  const unheard = new Set([...suspects.values()].flat().filter(({ id }) => !ran.has(id)));
  for (const [id, outcome] of unheard.size > 0 ? await runWitnesses(unheard) : []) ran.set(id, outcome);

  const isLacking = (witness: Scenario): boolean => isRefusal(ran.get(witness.id));
  return results.map((result) => {
    const own = suspects.get(result) ?? [];
    const complaint = result.failure?.response?.body ?? result.reason ?? '';
    const isNamed = (scenario: Scenario | ScenarioResult): boolean =>
      complaint.split(/[^\w.-]+/).includes(wordOf(featureName(scenario)));
    // One word can name a query and an aggregation, and then both must be lacking.
    const lacking = own.filter((witness) =>
      own.every((other) => wordOf(featureName(other)) !== wordOf(featureName(witness)) || isLacking(other)),
    );
    const scenario = scenarios.get(result.id);
    const isInSetup = scenario !== undefined && failsInSetup(result, scenario);
    const culprit =
      lacking.find(isNamed) ??
      (isNamed(result) && !isInSetup ? undefined : lacking.find((witness) => !suspectsBack(witness, result)));
    if (culprit) return blocked(result, featureName(culprit));
    return isInSetup && !isNamed(result) ? blocked(result, `the setup of ${result.file}`) : result;
  });

  /** Two features whose witnesses use each other would otherwise each be blocked by the other. */
  function suspectsBack(witness: Scenario, result: ScenarioResult): boolean {
    const outcome = ran.get(witness.id);
    const request = outcome?.failure?.request ?? outcome?.replay?.at(-1);
    return request !== undefined && wordsIn(request).has(wordOf(featureName(result)));
  }
}
