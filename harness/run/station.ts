import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Leftover } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import { TransportError, messageOf } from '../errors.js';
import type { Trail } from '../infer/trail.js';
import { profileOf } from '../profiles/registry.js';
import { type Verdict, verdictFor } from '../session/outcome.js';
import { upkeepFor } from '../targets/configured-reset.js';
import { Session, type SessionOptions, type SessionOutcome } from './session.js';
import { Stopped } from '../session/verdicts.js';
import { engineOptions } from '../targets/engine-options.js';
import { HttpClient } from '../targets/http-client.js';
import type { PreparedTarget } from '../targets/prepare.js';
import { redactValue, redactor } from '../targets/secrets.js';
import type { EngineSpec, Target, TargetSpec } from '../targets/target.js';
import type { ServerTarget } from '../targets/upkeep.js';
import { LeftoverNotes } from './leftover-notes.js';
import { Handover } from './handover.js';
import { StopSignal } from './stop-signal.js';

/** Cucumber's world parameters. Under plain `cucumber-js` there are none, and scenarios run on the bundled engine. */
export interface RunParameters extends SessionOptions {
  target?: TargetSpec;
  prepared?: PreparedTarget;
  /** The config's folder. Without it, each feature says where that is. */
  root?: string;
  stopFile?: string;
  /** Have outcomes say whether they would be the same again. */
  tellsRepeatable?: boolean;
  /** More runs of Cucumber follow at this station, so whoever starts them closes it. */
  staysOpen?: boolean;
}

export const OUTCOME_MEDIA_TYPE = 'application/vnd.docproof.outcome+json';
const STOP_POLL_MS = 100;
const PROBE_SECONDS = 5;

let engineTarget: Promise<typeof import('../targets/engine-target.js')> | undefined;

/** The engine is most of the code, and neither a run on a server nor one from the cache needs it. */
export function loadEngineTarget(): NonNullable<typeof engineTarget> {
  return (engineTarget ??= import('../targets/engine-target.js'));
}

/** Where one process runs its scenarios, one at a time. It empties the target after each, unless a reader may go on. */
export class Station {
  private static readonly open = new Map<string | undefined, Station>();
  private readonly engines = new Map<string, Target>();
  private readonly client?: HttpClient;
  private readonly server?: ServerTarget;
  readonly stop: StopSignal;
  private readonly redact: (text: string) => string;
  private watcher?: NodeJS.Timeout;
  private isDead = false;
  /** What the last scenario left on a target, which has not been emptied since. */
  private left?: { trail: Trail; target: Target; settings: string };
  private inUse?: { target: Target; settings: string };

  constructor(private readonly parameters: RunParameters) {
    const { target, prepared, stopFile } = parameters;
    this.stop = new StopSignal(stopFile);
    this.redact = redactor(target?.kind === 'http' ? target.secrets : []);
    if (target?.kind !== 'http' || !prepared) return;
    const worker = target.urls.length > 1 ? Number(process.env.CUCUMBER_WORKER_ID ?? 0) : 0;
    this.client = new HttpClient(target.urls[worker], target);
    this.server = upkeepFor(target, profileOf(target).upkeep).keep(
      this.client,
      prepared.description,
      prepared.premises[worker],
    );
  }

  static of(parameters: RunParameters): Station {
    const station = Station.open.get(parameters.stopFile) ?? new Station(parameters);
    Station.open.set(parameters.stopFile, station);
    return station;
  }

  static async close({ stopFile }: RunParameters): Promise<void> {
    const station = Station.open.get(stopFile);
    Station.open.delete(stopFile);
    if (station && stopFile) new LeftoverNotes(stopFile).add(await station.leftovers());
    station?.disconnect();
  }

  /** Ends the work: what the server, once emptied, has that it did not have before the run. */
  async leftovers(): Promise<Leftover[]> {
    if (this.left) await this.tidy();
    this.left = undefined;
    const { client, server, redact } = this;
    if (!client || !server) return [];
    const found = await server.leftovers(!this.isDead);
    return found.map(({ thing, isOwn, reason }) => ({
      url: client.url,
      thing: redact(thing),
      isOwn,
      reason: redact(reason),
    }));
  }

  disconnect(): void {
    this.client?.close();
  }

  /** A session on an empty target, or the verdict of a scenario that cannot start. */
  async begin(settings: PageSettings): Promise<Session | Verdict> {
    try {
      // The engine never waits, so without this a signal would not be heard until the run is over.
      await nextTurn();
      const { reason } = this.stop;
      if (reason) throw new Stopped(reason);
      const target = await this.targetFor(settings);
      const key = JSON.stringify(settings);
      const trail = this.left?.target === target && this.left.settings === key ? this.left.trail : undefined;
      this.left = undefined;
      this.inUse = { target, settings: key };
      if (!trail) await this.empty(target);
      if (this.server) this.watcher = setInterval(() => this.abandonIfStopped(), STOP_POLL_MS);
      return new Session(
        settings,
        target,
        profileOf(this.parameters.target ?? {}),
        this.parameters,
        new Handover(trail, () => this.empty(target)),
      );
    } catch (error) {
      return verdictFor(error, { lines: [] });
    }
  }

  async end(begun: Session | Verdict): Promise<SessionOutcome> {
    const found = begun instanceof Session ? await begun.finish() : { ...begun, checks: 0 };
    clearInterval(this.watcher);
    const outcome = await this.withoutFalseBlame(found);
    if (outcome.transport) await this.stopIfDead();
    if (begun instanceof Session) {
      const { trail } = begun;
      if (this.parameters.tellsRepeatable && this.inUse?.target.isRepeatable) outcome.isRepeatable = true;
      if (trail && this.inUse) this.left = { ...this.inUse, trail };
      else await this.tidy();
    }
    return this.conceal(outcome);
  }

  /** The keys and the status are ours. Any other text may have come from the target. */
  conceal<T extends Verdict>(outcome: T): T {
    if (!this.server) return outcome;
    const concealed = Object.entries(outcome).map(([key, value]) => [
      key,
      key === 'status' ? value : redactValue(value, this.redact),
    ]);
    return Object.fromEntries(concealed) as T;
  }

  private async targetFor(settings: PageSettings): Promise<Target> {
    if (this.server) return this.server;
    const { EngineTarget } = await loadEngineTarget();
    const { target } = this.parameters;
    const spec: EngineSpec = target?.kind === 'engine' ? target : { kind: 'engine' };
    const options = engineOptions(spec, settings);
    const interruption = (): Error | undefined => (this.stop.reason ? new Stopped(this.stop.reason) : undefined);
    const engine =
      this.engines.get(JSON.stringify(options)) ??
      new EngineTarget(options, { timeoutSeconds: spec.timeoutSeconds, interruption });
    this.engines.set(JSON.stringify(options), engine);
    return engine;
  }

  /** A page is neither accused nor mended over answers that something else on the server may have caused. */
  private async withoutFalseBlame(outcome: SessionOutcome): Promise<SessionOutcome> {
    if (!this.server || (outcome.status !== 'failed' && !outcome.revisions?.length)) return outcome;
    const interference = await this.server.interference().catch((error: unknown) => {
      if (error instanceof TransportError) return error.message;
      throw error;
    });
    if (interference === undefined) return outcome;
    const reason = [`the page cannot be judged, since ${interference}`, outcome.reason].filter(Boolean).join('; ');
    return {
      ...outcome,
      status: 'errored',
      transport: true,
      reason,
      cause: 'the target is not empty',
      revisions: undefined,
    };
  }

  /** This is the second try, after the one in `tidy`. What it leaves would be in the way of every later scenario. */
  private async empty(target: Target): Promise<void> {
    try {
      await target.reset();
    } catch (error) {
      if (error instanceof TransportError) this.stop.raise(this.redact(error.message));
      throw error;
    }
  }

  private abandonIfStopped(): void {
    const { reason } = this.stop;
    if (reason) this.client?.abandon(new Stopped(reason));
  }

  /** A reset that fails here is tried again before the next scenario, which then has the error. */
  private async tidy(): Promise<void> {
    if (this.isDead) return;
    await this.server?.reset().catch((error: unknown) => {
      if (!(error instanceof TransportError)) throw error;
    });
  }

  private async stopIfDead(): Promise<void> {
    const { target } = this.parameters;
    if (!this.client || target?.kind !== 'http') return;
    try {
      await profileOf(target).upkeep.ping(this.client, Math.min(PROBE_SECONDS, target.timeoutSeconds));
    } catch (error) {
      this.isDead = true;
      this.stop.raise(this.redact(`${this.client.url} stopped answering: ${messageOf(error)}`));
    }
  }
}
