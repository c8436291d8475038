import { existsSync, readFileSync, writeFileSync } from 'node:fs';

export const INTERRUPTED = 'the run was interrupted';
export const BAILED = '--bail ended the run at its first failure';

/** Ends a run early. It has a file where Cucumber's workers must hear it, since they share nothing else. */
export class StopSignal {
  private raised?: string;

  constructor(private readonly file: string | undefined) {}

  get reason(): string | undefined {
    return this.file && existsSync(this.file) ? readFileSync(this.file, 'utf8') || 'the run was stopped' : this.raised;
  }

  raise(reason: string): void {
    if (this.reason) return;
    if (this.file) writeFileSync(this.file, reason);
    else this.raised = reason;
  }
}
