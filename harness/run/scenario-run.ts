import type { Result } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import type { Scenario, Step } from '../scenarios/scenario.js';
import type { Verdict } from '../session/outcome.js';
import { Session, type SessionOutcome } from './session.js';
import { type RunParameters, Station } from './station.js';
import { INTERRUPTED } from './stop-signal.js';

/** One scenario at a station, from the empty target to the outcome. Cucumber's steps and `runAlone` both drive it. */
export class ScenarioRun {
  private constructor(
    private readonly station: Station,
    private readonly begun: Session | Verdict,
    private readonly started: number,
  ) {}

  static async begin(station: Station, settings: PageSettings): Promise<ScenarioRun> {
    const started = performance.now();
    return new ScenarioRun(station, await station.begin(settings), started);
  }

  /** The verdict of a scenario that could not start. */
  get refusal(): Verdict | undefined {
    return this.begun instanceof Session ? undefined : this.station.conceal(this.begun);
  }

  /** Gives the verdict if the scenario has come to an end. */
  async take(step: Step): Promise<Verdict | undefined> {
    const verdict = this.begun instanceof Session ? await this.begun.take(step) : this.begun;
    return verdict && this.station.conceal(verdict);
  }

  /** Runs the teardowns, and hands the target back. */
  async finish(): Promise<SessionOutcome> {
    const outcome = await this.station.end(this.begun);
    return { ...outcome, durationMs: Math.round(performance.now() - this.started) };
  }
}

export interface LoneOptions {
  signal?: AbortSignal;
  allowRemote?: boolean;
}

export type LoneOutcome = SessionOutcome & Pick<Result, 'leftovers'>;

/** Runs a scenario in this process, at a station of its own. */
export async function runAlone(
  { steps }: Scenario,
  settings: PageSettings,
  parameters: RunParameters,
  { signal, allowRemote }: LoneOptions = {},
): Promise<LoneOutcome> {
  const station = new Station({ ...parameters, allowRemote });
  const interrupt = (): void => station.stop.raise(INTERRUPTED);
  signal?.addEventListener('abort', interrupt);
  try {
    if (signal?.aborted) interrupt();
    const run = await ScenarioRun.begin(station, settings);
    for (const step of steps) if (await run.take(step)) break;
    const outcome = await run.finish();
    const leftovers = await station.leftovers();
    return leftovers.length > 0 ? { ...outcome, leftovers } : outcome;
  } finally {
    signal?.removeEventListener('abort', interrupt);
    station.disconnect();
  }
}
