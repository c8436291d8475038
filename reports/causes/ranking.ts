import { compareText } from '../result.js';

interface Blocker {
  key: string;
  scenarios: readonly object[];
}

/** After so many places the order is not worked out afresh, which keeps a run with thousands of causes quick. */
const WEIGHED_PLACES = 50;

/**
 * Orders causes so that fixing them in turn gains scenarios soonest. A scenario with three causes left counts a third
 * for each. By whole gains alone, two causes that always come together would both rank last.
 */
export function rank<T extends Blocker>(causes: readonly T[]): (T & { gain: number })[] {
  const left = new Map<object, number>();
  const adjust = (scenario: object, by: number): number =>
    left.set(scenario, (left.get(scenario) ?? 0) + by).get(scenario) ?? 0;
  for (const { scenarios } of causes) for (const scenario of scenarios) adjust(scenario, 1);
  const worthOf = ({ scenarios }: T): number => scenarios.reduce((sum, own) => sum + 1 / (left.get(own) ?? 1), 0);

  const ranked: (T & { gain: number })[] = [];
  let waiting = [...causes];
  while (waiting.length > 0) {
    waiting = waiting
      .map((cause) => ({ cause, worth: worthOf(cause) }))
      .sort((one, other) => other.worth - one.worth || compareText(one.cause.key, other.cause.key))
      .map(({ cause }) => cause);
    for (const cause of waiting.splice(0, ranked.length < WEIGHED_PLACES ? 1 : waiting.length))
      ranked.push({ ...cause, gain: cause.scenarios.filter((scenario) => adjust(scenario, -1) === 0).length });
  }
  return ranked;
}
