import { type Difference, type ScenarioResult, type SentRequest, compareText, isFailing } from '../result.js';
import { fold, namesIn } from './folding.js';
import { rank } from './ranking.js';

/** The smallest case of a cause. */
export interface Example {
  scenario: ScenarioResult;
  /** What is wrong with the last response. None where a feature is lacking. */
  difference?: Difference;
  /** For an empty server, in order. The last one shows the cause. */
  requests: SentRequest[];
}

/** One trouble that scenarios share. */
export interface Cause {
  /** Unique among the causes of a run, and the same in every run. */
  key: string;
  /** In the target's own words if all its scenarios agree on them, and else with `…` for the names. */
  text: string;
  kind: 'failure' | 'unsupported';
  /** All that have it, among other causes or not. */
  scenarios: ScenarioResult[];
  /** How many of them have no cause left once this one and those before it are fixed. */
  gain: number;
  example: Example;
}

/** Scenarios that are skipped for one reason. */
export interface SkipReason {
  key: string;
  text: string;
  scenarios: ScenarioResult[];
}

/** A cause as one scenario has it. */
interface Sighting extends Example {
  key: string;
  text: string;
}

/** The requests that lead to a scenario's failure. Where they were not kept, only the last. */
export function replayOf({ replay, failure }: ScenarioResult): SentRequest[] {
  return replay ?? (failure?.request ? [failure.request] : []);
}

function sightingsOf(scenario: ScenarioResult): Sighting[] {
  const { status, failure, cause, reason } = scenario;
  if (!isFailing(scenario) && status !== 'unsupported') return [];
  const named = (failure?.differences ?? []).filter((difference) => difference.cause !== undefined);
  const names = namesIn(replayOf(scenario));
  const byText = new Map<string, Difference | undefined>();
  for (const difference of named.length > 0 ? named : [failure?.differences[0]]) {
    const text = difference?.cause ?? cause ?? reason ?? status;
    if (!byText.has(text)) byText.set(text, difference);
  }
  const sightings = [...byText].map(([text, difference]): [string, Sighting] => {
    const key = `${status === 'unsupported' ? 'lacks ' : ''}${fold(text, names)}`;
    return [key, { key, text, scenario, difference, requests: difference?.replay ?? replayOf(scenario) }];
  });
  return [...new Map(sightings.reverse()).values()].reverse();
}

function sizeOf({ scenario, requests }: Example): number {
  // A reader pays for each request, however short.
  const sizes = requests.map(({ path, body = '' }) => 100 + path.length + body.length);
  return scenario.replay === undefined ? Infinity : sizes.reduce((sum, size) => sum + size);
}

function grouped<T extends { key: string }>(items: readonly T[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) if (!groups.get(item.key)?.push(item)) groups.set(item.key, [item]);
  return [...groups.values()];
}

function sharedText(members: readonly { text: string }[], folded: string): string {
  return members.every(({ text }) => text === members[0].text) ? members[0].text.split('\n')[0] : folded;
}

/** Every cause of the scenarios that failed, errored or are unsupported, as a work list: failures first. */
export function causesOf(scenarios: readonly ScenarioResult[]): Cause[] {
  const causes = grouped(scenarios.flatMap(sightingsOf)).map((sightings): Omit<Cause, 'gain'> => {
    const { key, scenario, difference, requests } = sightings.reduce((best, other) =>
      sizeOf(other) < sizeOf(best) ? other : best,
    );
    const kind = scenario.status === 'unsupported' ? 'unsupported' : 'failure';
    return {
      key,
      text: sharedText(sightings, kind === 'unsupported' ? key.replace('lacks ', '') : key),
      kind,
      scenarios: sightings.map((sighting) => sighting.scenario),
      example: { scenario, difference, requests },
    };
  });
  return (['failure', 'unsupported'] as const).flatMap((kind) => rank(causes.filter((cause) => cause.kind === kind)));
}

/** The commonest first. */
export function skipReasonsOf(scenarios: readonly ScenarioResult[]): SkipReason[] {
  const skips = scenarios
    .filter(({ status }) => status === 'skipped')
    .map((scenario) => {
      const text = scenario.reason ?? 'no reason is given';
      return { scenario, text, key: fold(text) };
    });
  return grouped(skips)
    .map((members) => ({
      key: members[0].key,
      text: sharedText(members, members[0].key),
      scenarios: members.map(({ scenario }) => scenario),
    }))
    .sort((left, right) => right.scenarios.length - left.scenarios.length || compareText(left.key, right.key));
}
