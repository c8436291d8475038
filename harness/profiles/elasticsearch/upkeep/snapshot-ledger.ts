import { toJsonText, valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import { type Call, textsOf } from './call.js';
import type { IndexLedger } from './index-ledger.js';
import { ALIAS, type Thing } from './inventory.js';
import { type Listing, REPOSITORY, named, pathOf } from './kinds.js';
import { type Ledger, type Recorder, type Remnant, remnant, wasRefused } from './ledger.js';
import type { NamedLedger } from './named-ledger.js';
import { pathTo, picked } from './names.js';
import { type Server, Unreadable, isEmpty } from './server.js';
import type { Strangers } from './strangers.js';

const SNAPSHOT = 'snapshot';

/** A snapshot outlives its repository's name, so the record has what it takes to reach it again. */
interface Taken {
  name: string;
  repository: string;
  definition: Value | undefined;
  /** Two repositories can share a location, and two locations a snapshot's name. */
  uuid: Value | undefined;
}

function renamed(name: string, body: Value | undefined): string {
  const [pattern] = textsOf(valueAt(body, 'rename_pattern'));
  const [replacement] = textsOf(valueAt(body, 'rename_replacement'));
  if (pattern === undefined || replacement === undefined) return name;
  try {
    return name.replace(
      new RegExp(pattern, 'g'),
      replacement.replace(/\$\{(\w+)\}/g, '$<$1>').replace(/\$0(?!\d)/g, '$$&'),
    );
  } catch {
    return name;
  }
}

/** The indices and data streams that a restore brings, by their names in the snapshot. */
function restoredNames(snapshot: Value | undefined, body: Value | undefined): string[] {
  const asked = textsOf(valueAt(body, 'indices')).flatMap((text) => text.split(',').map((name) => name.trim()));
  const features = [valueAt(snapshot, 'feature_states') ?? []]
    .flat()
    .flatMap((state) => textsOf(valueAt(state, 'indices')));
  const held = ['indices', 'data_streams'].flatMap((key) => textsOf(valueAt(snapshot, key)));
  const patterns = asked.every((name) => name.startsWith('-')) ? ['*', ...asked] : asked;
  return picked(patterns, held).filter((name) => !features.includes(name));
}

/** The snapshots that a scenario took. Those that it found at a repository's location are never its own. */
export class SnapshotLedger implements Ledger {
  private taken: Taken[] = [];

  constructor(
    private readonly server: Server,
    private readonly strangers: Strangers,
    private readonly repositories: NamedLedger,
    private readonly indices: IndexLedger,
  ) {}

  get things(): Thing[] {
    return this.taken.map(({ name }) => ({ noun: SNAPSHOT, name }));
  }

  async admit(call: Call): Promise<Recorder | undefined> {
    if (/^_slm\/policy\/[^/]+\/_execute$/.test(call.route)) return this.admitPolicyRun(call);
    const [family, repository, name, action, target] = call.segments;
    if (family !== '_snapshot' || name === undefined || name === '_analyze') return undefined;
    const present = await this.snapshotsIn(repository);
    if (action === '_restore') return this.admitRestore(call, name, present.get(name));
    if (action === '_mount') {
      const makes = textsOf(valueAt(call.json, 'renamed_index') ?? valueAt(call.json, 'index'));
      return this.indices.admit(call, { makes, isExclusive: true });
    }
    const isRemoval = call.method === 'DELETE' || name === '_cleanup';
    const asked = isRemoval ? (name === '_cleanup' ? '*' : name).split(',') : [target ?? name];
    const other = picked(asked, [...present.keys()]).find((found) => !this.owns(found, present.get(found)));
    if (other !== undefined) throw this.strangers.refusal(call, { noun: SNAPSHOT, name: other });
    await this.repositories.requireOwn(call, REPOSITORY, [repository]);
    return isRemoval ? async (): Promise<void> => undefined : this.recorder(repository, present, () => target ?? name);
  }

  async undo(): Promise<Remnant[]> {
    const remnants: Remnant[] = [];
    for (const snapshot of this.taken.toReversed()) {
      const refusal = await this.remove(snapshot);
      if (refusal === undefined) this.taken = this.taken.filter((other) => other !== snapshot);
      else remnants.push(remnant({ noun: SNAPSHOT, name: snapshot.name }, refusal, false));
    }
    return remnants;
  }

  giveUp(): void {
    this.taken = [];
  }

  private owns(name: string, snapshot: Value | undefined): boolean {
    return this.taken.some((own) => own.name === name && own.uuid === valueAt(snapshot, 'uuid'));
  }

  private async snapshotsIn(repository: string): Promise<Listing> {
    const body = await this.server.read(`${pathOf(REPOSITORY, repository)}/_all`);
    return named(valueAt(body, 'snapshots') ?? valueAt(body, 'responses', 0, 'snapshots'), 'snapshot');
  }

  private async definitionOf(repository: string): Promise<Value | undefined> {
    const definition = valueAt(await this.server.read(pathOf(REPOSITORY, repository)), repository);
    return definition && { type: valueAt(definition, 'type') ?? null, settings: valueAt(definition, 'settings') ?? {} };
  }

  private recorder(
    repository: string,
    before: Listing,
    nameIn: (answer: Value | undefined) => string | undefined,
  ): Recorder {
    return async (answer) => {
      if (wasRefused(answer)) return;
      // Date math stands between angle brackets, and only the server knows the date.
      const pattern = nameIn(answer?.json)?.replace(/^<(.*)>$/, (_all, inner: string) => inner.replace(/\{.*\}/, '*'));
      const after = await this.snapshotsIn(repository);
      const definition = await this.definitionOf(repository);
      for (const name of picked(textsOf(pattern), [...after.keys()]))
        if (!before.has(name))
          this.taken.push({ name, repository, definition, uuid: valueAt(after.get(name), 'uuid') });
    };
  }

  private async admitPolicyRun(call: Call): Promise<Recorder> {
    const id = call.segments[2];
    const policy = valueAt(await this.server.read(pathTo('/_slm/policy', id)), id, 'policy');
    const [repository] = textsOf(valueAt(policy, 'repository'));
    if (repository === undefined) return async () => undefined;
    await this.repositories.requireOwn(call, { noun: 'SLM policy', collection: '/_slm/policy' }, [id]);
    await this.repositories.requireOwn(call, REPOSITORY, [repository]);
    return this.recorder(
      repository,
      await this.snapshotsIn(repository),
      (body) => textsOf(valueAt(body, 'snapshot_name'))[0],
    );
  }

  private admitRestore(call: Call, name: string, snapshot: Value | undefined): Promise<Recorder> {
    const isGlobal = [valueAt(call.json, 'include_global_state'), call.query.get('include_global_state')]
      .map(String)
      .includes('true');
    const features = textsOf(valueAt(call.json, 'feature_states'));
    const bringsFeatures = features.length > 0 ? features[0] !== 'none' : isGlobal;
    // Global state replaces every template, pipeline and setting. That is harmless only if it is this scenario's own.
    const isRisky =
      isGlobal && (!this.owns(name, snapshot) || this.strangers.newcomers.some((thing) => !thing.isStock));
    if (snapshot && (isRisky || (bringsFeatures && !isEmpty(valueAt(snapshot, 'feature_states')))))
      throw this.strangers.refusal(call, { noun: 'state of', name: 'the whole cluster' });
    const restored = restoredNames(snapshot, call.json);
    return this.indices.admit(call, {
      makes: restored.map((index) => renamed(index, call.json)),
      aliases: this.aliasesAtRisk(call, restored, this.owns(name, snapshot)),
    });
  }

  /** A restored index joins its aliases again, under any name. No API lists those of somebody else's snapshot. */
  private aliasesAtRisk(call: Call, restored: readonly string[], isOwnSnapshot: boolean): string[] {
    if (restored.length === 0 || String(valueAt(call.json, 'include_aliases')) === 'false') return [];
    return this.strangers
      .all(ALIAS)
      .filter(({ covers }) => !isOwnSnapshot || covers?.some((index) => restored.includes(index)))
      .map(({ name }) => name);
  }

  /** Gives the reason if the snapshot stays. */
  private async remove({ name, repository, definition, uuid }: Taken): Promise<string | undefined> {
    const path = pathOf(REPOSITORY, repository);
    const isThere = async (): Promise<boolean> => {
      const present = await this.snapshotsIn(repository);
      return present.has(name) && valueAt(present.get(name), 'uuid') === uuid;
    };
    try {
      const present = await this.definitionOf(repository);
      if (definition && toJsonText(present ?? null) !== toJsonText(definition)) {
        if (present && !this.repositories.owns(REPOSITORY, repository))
          return "its repository's name is another client's";
        this.repositories.claim(REPOSITORY, repository);
        const refusal = await this.server.change('PUT', path, definition as object);
        if (refusal) return refusal;
      }
      if (!(await isThere())) return undefined;
      const refusal = await this.server.change('DELETE', pathTo(path, name));
      return (await isThere()) ? (refusal ?? 'the server agreed to delete it, and did not') : undefined;
    } catch (error) {
      if (error instanceof Unreadable) return error.message;
      throw error;
    }
  }
}
