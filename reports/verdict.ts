import { type Result, isFailing, lacksSupport } from './result.js';
import { isGreen } from './summary.js';
import { count } from './text.js';

/** Whether a run is green, and why, in words that every report leads with. */
export interface RunVerdict {
  passed: boolean;
  reasons: string[];
}

function phrases(found: readonly [amount: number | undefined, noun: string, rest?: string][]): string[] {
  return found.flatMap(([amount, noun, rest = '']) => (amount ? `${count(amount, noun)} ${rest}`.trim() : []));
}

/** The reasons that `--strict` adds, for a baseline that is out of date. */
export function outdatedReasons({ gate, strict }: Result): string[] {
  if (!gate || !strict) return [];
  return phrases([
    [gate.newlySkipped.length, 'newly skipped scenario', 'under --strict'],
    [gate.fixed.length + (gate.partlyFixed?.length ?? 0), 'fixed failure', 'still in the baseline, under --strict'],
    [gate.gone.length, 'scenario', 'gone and still in the baseline, under --strict'],
  ]);
}

function redReasons(result: Result): string[] {
  const { gate, strict, scenarios, diagnostics, incomplete } = result;
  const unknown = (status: string): number => scenarios.filter((own) => own.status === status && !own.known).length;
  const news = gate ? 'new ' : '';
  return [
    ...(incomplete ? [`the run is incomplete: ${incomplete}`] : []),
    ...phrases([
      [unknown('failed'), gate ? 'new failure' : 'scenario', gate ? '' : 'failed'],
      [unknown('errored'), 'scenario', gate ? 'newly errored' : 'errored'],
      [diagnostics.filter(({ severity, known }) => severity === 'error' && !known).length, `${news}page error`],
      [gate?.checkingLess?.length, 'scenario', 'checking less than before'],
      [gate?.newlyUnsupported.length, 'scenario', 'newly unsupported'],
      [
        gate || strict ? 0 : scenarios.filter((own) => lacksSupport(own)).length,
        'scenario',
        'unsupported by the server',
      ],
      [!gate && strict ? unknown('unsupported') : 0, 'scenario', 'unsupported, under --strict'],
    ]),
    ...outdatedReasons(result),
  ];
}

function greenReason({ gate, target, comparedWith, scenarios }: Result): string {
  if (!target) return 'no page has an error';
  if (gate) {
    const known = scenarios.filter((scenario) => scenario.known && isFailing(scenario)).length;
    return `nothing is worse than the baseline, which expects ${count(known, 'failure')}`;
  }
  if (!scenarios.some(({ status }) => status === 'passed')) return 'nothing failed, but nothing passed either';
  return comparedWith ? 'the targets agree' : 'no page disagrees with the target';
}

export function runVerdict(result: Result): RunVerdict {
  const passed = isGreen(result);
  return { passed, reasons: passed ? [greenReason(result)] : redReasons(result) };
}
