import { existsSync, readFileSync, writeFileSync } from 'node:fs';

/** Ends a run early. It is a file, since Cucumber's workers are processes that share nothing else. */
export class StopSignal {
  constructor(private readonly file: string | undefined) {}

  get reason(): string | undefined {
    return this.file && existsSync(this.file) ? readFileSync(this.file, 'utf8') || 'the run was stopped' : undefined;
  }

  raise(reason: string): void {
    if (this.file && !this.reason) writeFileSync(this.file, reason);
  }
}
