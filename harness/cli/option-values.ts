import { InvalidArgumentError } from 'commander';
import type { Shard } from '../run/plan.js';

// Node's timers take no more than about 24 days.
const MAX_SECONDS = 2_000_000;

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function once(value: string, earlier?: string): string {
  if (earlier !== undefined)
    throw new InvalidArgumentError('Give it once. To set two targets against each other, use "docproof compare".');
  return value;
}

export function numberBetween(least: number, most: number, isWhole = true): (text: string) => number {
  return (text) => {
    const value = /^\d+(\.\d+)?$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Expected a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`);
  };
}

export function seconds(least: number): (text: string) => number {
  return numberBetween(least, MAX_SECONDS, false);
}

export function shard(text: string): Shard {
  const [index, total] = (/^(\d+)\/(\d{1,5})$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= total) return { index, total };
  throw new InvalidArgumentError('Expected I/N with I from 1 to N, such as 2/4.');
}
