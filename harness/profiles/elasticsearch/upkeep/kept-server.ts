import type { Leftover, TargetDescription } from '../../../../reports/result.js';
import { TransportError, messageOf } from '../../../errors.js';
import { Skipped } from '../../../session/verdicts.js';
import type { TargetRequest, TargetResponse } from '../../../targets/target.js';
import type { ServerTarget } from '../../../targets/upkeep.js';
import { Call, readJson } from './call.js';
import { IndexFinder } from './index-finder.js';
import { type Exchanged, mayHaveSwayed, showsIn } from './interference.js';
import { type Inventory, type Thing, labelOf, takeInventory } from './inventory.js';
import type { Answer, Recorder, Remnant } from './ledger.js';
import { OpenWork } from './open-work.js';
import { ScenarioRecord } from './scenario-record.js';
import { type Connection, Server, Unreadable } from './server.js';
import { Strangers } from './strangers.js';

/** What a worker must know of a server that has passed the guard. */
export interface Premises {
  before: Thing[];
  allowWipe: boolean;
}

/** A server on which each scenario changes only what it makes, and from which only that is removed. */
export class KeptServer implements ServerTarget {
  private readonly server: Server;
  private readonly finder: IndexFinder;
  private readonly strangers: Strangers;
  private readonly record: ScenarioRecord;
  private readonly openWork = new OpenWork();
  /** Requests whose effect is still to be looked up, since the server did not answer. */
  private unsettled: { call: Call; settle: () => Promise<void> }[] = [];
  private calls: Call[] = [];
  private latest?: Exchanged;
  private inTheWay: Remnant[] = [];
  private readonly abandoned = new Map<string, Remnant>();

  constructor(
    private readonly connection: Connection,
    readonly description: TargetDescription,
    { before, allowWipe }: Premises,
  ) {
    this.server = new Server(connection);
    this.finder = new IndexFinder(this.server);
    this.strangers = new Strangers(before, allowWipe);
    this.record = new ScenarioRecord(this.server, this.finder, this.strangers);
  }

  async send(request: TargetRequest): Promise<TargetResponse> {
    const call = new Call(request);
    const recorder = await this.admit(call);
    this.calls.push(call);
    const response = await this.connection.send(request).catch((error: unknown) => {
      if (recorder) this.unsettled.push({ call, settle: () => recorder(undefined) });
      throw error;
    });
    this.latest = { call, answer: response.body };
    const opensWork = OpenWork.mayComeOf(call);
    if (!recorder && !opensWork) return response;
    const answer: Answer = { status: response.status, json: readJson(response.body) };
    if (opensWork) this.openWork.note(call, answer);
    await recorder?.(answer).catch((error: unknown) => {
      if (error instanceof Skipped) throw error;
      this.unsettled.push({ call, settle: () => recorder(answer) });
      if (!(error instanceof Unreadable)) throw error;
    });
    return response;
  }

  async reset(): Promise<void> {
    this.calls = [];
    this.latest = undefined;
    let remnants: Remnant[];
    try {
      for (; this.unsettled.length > 0; this.unsettled.shift()) await this.unsettled[0].settle();
      await this.openWork.close(this.server);
      remnants = await this.record.undo();
    } catch (error) {
      if (!(error instanceof TransportError)) throw error;
      throw new TransportError(`the target could not be emptied: ${error.message}`);
    }
    this.inTheWay = remnants.filter(({ isInTheWay }) => isInTheWay);
    for (const thing of remnants.filter(({ isInTheWay }) => !isInTheWay)) {
      this.abandoned.set(labelOf(thing), thing);
      this.strangers.abandon(thing);
    }
    const [first] = this.inTheWay;
    if (first)
      throw new TransportError(`the target could not be emptied: the ${labelOf(first)} stays: ${first.reason}`);
  }

  async interference(): Promise<string | undefined> {
    const { latest, calls, strangers } = this;
    const { things, listsIndices } = await this.survey();
    const [missing] = listsIndices ? this.record.missingAmong(things) : [];
    if (missing !== undefined) return `another client deleted the scenario's index "${missing}"`;
    const others = [...things.filter((thing) => !this.record.owns(thing)), ...strangers.remnants];
    const shown = latest && others.find((thing) => showsIn(latest, thing));
    if (shown) return `the answer shows the ${labelOf(shown)}, which this scenario did not make`;
    const intruder = others.find(
      (thing) => !thing.isStock && !strangers.wasThereBefore(thing) && mayHaveSwayed(calls, thing),
    );
    return intruder && `the target holds the ${labelOf(intruder)}, which this scenario did not make`;
  }

  async leftovers(isReachable: boolean): Promise<Omit<Leftover, 'url'>[]> {
    let trouble = isReachable ? undefined : 'the server stopped answering';
    if (isReachable) {
      await this.reset().catch((error: unknown) => (trouble = messageOf(error)));
      await this.survey().catch(() => undefined);
    }
    const known = [...this.inTheWay, ...this.abandoned.values()];
    const labels = new Set(known.map(labelOf));
    const unchecked = [...this.record.labels, ...this.unsettled.map(({ call }) => `effect of "${call.label}"`)];
    return [
      ...known.map((thing) => ({ thing: labelOf(thing), isOwn: true, reason: thing.reason })),
      ...unchecked
        .filter((label) => !labels.has(label))
        .map((thing) => ({ thing, isOwn: true, reason: trouble ?? 'it was not checked' })),
      ...this.strangers.newcomers
        .map(labelOf)
        .filter((label) => !labels.has(label))
        .map((thing) => ({
          thing,
          isOwn: false,
          reason: 'it appeared during the run, and no scenario is known to have made it',
        })),
    ];
  }

  private async admit(call: Call): Promise<Recorder | undefined> {
    try {
      return await this.record.admit(call);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const reason = `${call.label} was not sent, since the target does not say what it would change: ${error.message}`;
      throw error.status === 401 || error.status === 403 ? new Skipped(reason) : new TransportError(reason);
    }
  }

  private async survey(): Promise<Inventory> {
    const inventory = await takeInventory(this.server, this.finder);
    for (const thing of inventory.things) if (!this.record.owns(thing)) this.strangers.notice(thing);
    return inventory;
  }
}
