import type { Call } from './call.js';
import { destinationsOf, indexEffects, isReadingAction } from './index-effects.js';
import type { IndexFinder } from './index-finder.js';
import { IndexLedger } from './index-ledger.js';
import { ALIAS, DATA_STREAM, INDEX, SETTING, type Thing, labelOf } from './inventory.js';
import { KINDS, type Kind } from './kinds.js';
import { type Recorder, type Remnant, wasRefused } from './ledger.js';
import { NamedLedger } from './named-ledger.js';
import { type NamedWrite, conventionalWrite, knownWrite, onlyReads } from './named-write.js';
import type { Server } from './server.js';
import { SettingsLedger } from './settings-ledger.js';
import { SnapshotLedger } from './snapshot-ledger.js';
import type { Strangers } from './strangers.js';
import { SwitchLedger } from './switch-ledger.js';

// Cluster-wide requests that leave nothing behind, whatever their method.
const LEAVES_NOTHING =
  /^(_(sql|query|tasks|text_structure|xpack\/sql|(plugins|opendistro)\/_(sql|ppl)|cluster\/allocation\/explain|ml\/find_file_structure)(\/|$)|_nodes\/.*reload_secure_settings$|.*\/_rethrottle$)/;

function worksInBackground({ stoppedBy }: Kind): boolean {
  return stoppedBy !== undefined;
}

/** What one scenario made and changed on a server, from its requests and their answers. Only that is taken back. */
export class ScenarioRecord {
  private readonly indices: IndexLedger;
  private readonly named: NamedLedger;
  private readonly settings: SettingsLedger;
  private readonly switches: SwitchLedger;
  private readonly snapshots: SnapshotLedger;

  constructor(server: Server, finder: IndexFinder, strangers: Strangers) {
    this.indices = new IndexLedger(server, finder, strangers);
    this.named = new NamedLedger(server, strangers);
    this.settings = new SettingsLedger(server);
    this.switches = new SwitchLedger(server, strangers);
    this.snapshots = new SnapshotLedger(server, strangers, this.named, this.indices);
  }

  /** Throws if the request would change what the scenario did not make. */
  async admit(call: Call): Promise<Recorder | undefined> {
    if (!call.mayWrite) return undefined;
    const effects = indexEffects(call);
    if (effects) return this.indices.admit(call, effects);
    if (onlyReads(call)) return undefined;
    for (const ledger of [this.settings, this.switches, this.snapshots]) {
      const recorder = await ledger.admit(call);
      if (recorder) return recorder;
    }
    const write = knownWrite(call);
    if (write) return this.admitNamed(call, write);
    if (isReadingAction(call.segments[0]) || LEAVES_NOTHING.test(call.route)) return undefined;
    return this.named.admitUnknown(call, conventionalWrite(call));
  }

  owns({ noun, name, covers = [] }: Thing): boolean {
    if (noun === INDEX) return this.indices.owns(name);
    if (noun === DATA_STREAM) return this.indices.ownsStream(name);
    if (noun === ALIAS) return covers.every((index) => this.indices.owns(index));
    if (noun === SETTING) return this.settings.hasChanged(name);
    return KINDS.some((kind) => kind.noun === noun && this.named.owns(kind, name));
  }

  /** All that is still to be taken back. */
  get labels(): string[] {
    return [this.settings, this.snapshots, this.indices, this.named].flatMap(({ things }) => things.map(labelOf));
  }

  /** The scenario's own indices that are gone though it did not delete them. */
  missingAmong(things: readonly Thing[]): string[] {
    return this.indices.missingAmong(things.filter(({ noun }) => noun === INDEX).map(({ name }) => name));
  }

  /** One thing can hold another, as an index holds its pipeline. So it goes round again while that helps. */
  async undo(): Promise<Remnant[]> {
    let remnants = await this.undoOnce();
    for (let before = Infinity; remnants.length > 0 && remnants.length < before; remnants = await this.undoOnce())
      before = remnants.length;
    for (const ledger of [this.switches, this.snapshots, this.named]) ledger.giveUp();
    return remnants;
  }

  private async undoOnce(): Promise<Remnant[]> {
    return [
      ...(await this.settings.undo()),
      ...(await this.switches.undo()),
      ...(await this.named.undo(worksInBackground)),
      ...(await this.snapshots.undo()),
      ...(await this.indices.undo()),
      ...(await this.named.undo((kind) => !worksInBackground(kind))),
      ...this.named.untraced,
    ];
  }

  private async admitNamed(call: Call, write: NamedWrite): Promise<Recorder | undefined> {
    const { kind } = write;
    if (kind.postReads && call.method === 'POST') return undefined;
    const record = await this.named.admit(call, write);
    if (kind.noun === 'pipeline' || kind.noun === 'stored script') this.indices.noteDefinition(call);
    const promise = worksInBackground(kind) ? await this.indices.promise(call, destinationsOf(call)) : undefined;
    return async (answer) => {
      if (!wasRefused(answer)) promise?.();
      await record(answer);
    };
  }
}
