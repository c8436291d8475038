import type { Row } from '../doc-sections.js';

function time(seconds: number): string {
  return seconds < 0.1 ? `${Number((seconds * 1000).toPrecision(2))} ms` : `${seconds.toPrecision(3)} s`;
}

function verdict(isMet: boolean): string {
  return isMet ? 'yes' : '**no**';
}

export function atMost(what: string, against: string, [own, other]: number[], goal: number): Row {
  const ratio = own / other;
  return [what, time(own), against, time(other), `${ratio.toFixed(2)}×`, `at most ${goal}×`, verdict(ratio <= goal)];
}

export function faster(what: string, against: string, [own, other]: number[], goal: number): Row {
  const ratio = other / own;
  return [
    what,
    time(own),
    against,
    time(other),
    `${ratio.toFixed(1)}× faster`,
    `${goal}× faster`,
    verdict(ratio >= goal),
  ];
}

export function memory(what: string, peakMiB: number, goal: number): Row {
  return [what, `${Math.round(peakMiB)} MiB`, '', '', '', `under ${goal} MiB`, verdict(peakMiB < goal)];
}
