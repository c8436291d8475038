import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import type { Leftover } from '../../reports/result.js';

/** Carries what is left on a server from Cucumber's workers, whose last hook can attach nothing, to the main process. */
export class LeftoverNotes {
  private readonly file: string;

  constructor(stopFile: string) {
    this.file = `${stopFile}-leftovers`;
  }

  add(leftovers: readonly Leftover[]): void {
    if (leftovers.length > 0) appendFileSync(this.file, `${JSON.stringify(leftovers)}\n`);
  }

  read(): Leftover[] {
    const lines = existsSync(this.file) ? readFileSync(this.file, 'utf8').trim().split('\n') : [];
    return lines.flatMap((line) => JSON.parse(line) as Leftover[]);
  }
}

export function leftoversOf(runs: readonly { leftovers: Leftover[] }[]): Leftover[] | undefined {
  const all = runs.flatMap(({ leftovers }) => leftovers);
  return all.length > 0 ? all : undefined;
}
