import { isRecord, valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import { type Call, textsOf } from './call.js';
import { type Thing, labelOf } from './inventory.js';
import { type Kind, type Listing, pathOf } from './kinds.js';
import { type Answer, type Recorder, type Remnant, remnant, succeeded, wasRefused } from './ledger.js';
import type { NamedWrite } from './named-write.js';
import { isPattern, isStock, picked } from './names.js';
import { type Server, Unreadable } from './server.js';
import type { Strangers } from './strangers.js';

interface Entry extends Thing {
  kind: Kind;
}

/** The id that the server chose for what a `POST` made. */
function chosenId(body: Value | undefined): string | undefined {
  const key = isRecord(body) ? Object.keys(body).find((name) => /^(\w*_)?id$/.test(name)) : undefined;
  return key && textsOf(valueAt(body, key))[0];
}

function looksLikeAChange({ status, json }: Answer): boolean {
  return status === 201 || ['acknowledged', 'created'].some((key) => valueAt(json, key) !== undefined);
}

/** The templates, pipelines, policies, users and other named things that a scenario made. */
export class NamedLedger {
  private readonly entries = new Map<string, Entry>();
  /** The changes that it saw and cannot take back. */
  untraced: Remnant[] = [];

  constructor(
    private readonly server: Server,
    private readonly strangers: Strangers,
  ) {}

  get things(): Thing[] {
    return [...this.entries.values()];
  }

  owns({ noun }: Kind, name: string): boolean {
    return this.entries.has(labelOf({ noun, name }));
  }

  claim(kind: Kind, name: string): void {
    const entry = { noun: kind.noun, name, kind };
    this.entries.set(labelOf(entry), entry);
  }

  async requireOwn(call: Call, kind: Kind, names: readonly string[]): Promise<void> {
    const open = names.some(isPattern) ? names : names.filter((name) => !this.owns(kind, name));
    for (const [name, definition] of await this.existing(kind, open)) {
      if (this.owns(kind, name)) continue;
      const thing = { noun: kind.noun, name, isStock: isStock(name, definition) };
      if (kind.list && this.strangers.mayBeTaken(thing)) this.claim(kind, name);
      else {
        if (kind.list) this.strangers.notice(thing);
        throw this.strangers.refusal(call, thing);
      }
    }
  }

  async admit(call: Call, { kind, names, isPartial }: NamedWrite): Promise<Recorder> {
    await this.requireOwn(call, kind, names);
    const fresh = names.filter((name) => !isPattern(name) && !this.owns(kind, name));
    return async (answer) => {
      if (wasRefused(answer)) return;
      if (call.method === 'DELETE') return isPartial ? undefined : this.forgetGone(kind, names);
      if (succeeded(answer) && kind.list && names.length === 1 && !isPartial) return this.claim(kind, names[0]);
      // Where nothing can be listed, the server's consent is all there is to go by.
      const made = [...(await this.existing(kind, fresh)).keys()];
      const isUnseen =
        made.length === 0 && fresh.length > 0 && succeeded(answer) && !isPartial && call.method === 'PUT';
      for (const name of isUnseen ? fresh.slice(0, 1) : made) this.claim(kind, name);
    };
  }

  /** For an API that docproof does not know. It claims only what a `GET` shows, and owns up to the rest. */
  async admitUnknown(call: Call, { kind, names }: NamedWrite): Promise<Recorder> {
    const [name] = names;
    await this.requireOwn(call, kind, names);
    return async (answer) => {
      if (wasRefused(answer)) return;
      if (this.owns(kind, name)) return call.method === 'DELETE' ? this.forgetGone(kind, names) : undefined;
      if (call.method === 'DELETE') return;
      const id = chosenId(answer?.json);
      const collection = pathOf(kind, name);
      const inner = { noun: `entry of ${collection}`, collection };
      const isNamedByPath = call.method === 'PUT' && call.segments.length > 1 && (id === undefined || id === name);
      if (isNamedByPath && (await this.server.has(collection))) this.claim(kind, name);
      else if (id !== undefined && (await this.server.has(pathOf(inner, id)))) this.claim(inner, id);
      else if (answer && (id !== undefined || looksLikeAChange(answer)))
        this.untraced.push({
          noun: 'effect of',
          name: call.label,
          reason: 'docproof knows no way to take it back',
          isInTheWay: false,
        });
    };
  }

  /** Later things may use earlier ones, so the last goes first. */
  async undo(isDue: (kind: Kind) => boolean): Promise<Remnant[]> {
    const due = [...this.entries.values()].filter(({ kind }) => isDue(kind)).reverse();
    const refusals = new Map<Entry, string | undefined>();
    for (const entry of due) {
      const path = pathOf(entry.kind, entry.name);
      for (const action of entry.kind.stoppedBy ?? []) await this.server.change('POST', `${path}/${action}`);
      const query = entry.kind.removalQuery;
      const isGone = query !== undefined && !(await this.server.change('DELETE', path + query));
      refusals.set(entry, isGone ? undefined : await this.server.change('DELETE', path));
    }
    const remnants: Remnant[] = [];
    for (const kind of new Set(due.map((entry) => entry.kind))) {
      const own = due.filter((entry) => entry.kind === kind);
      const left = await this.existing(
        kind,
        own.map(({ name }) => name),
      );
      for (const entry of own) {
        const { noun, name } = entry;
        if (left.has(name)) remnants.push(remnant({ noun, name }, refusals.get(entry), kind.list !== undefined));
        else this.entries.delete(labelOf(entry));
      }
    }
    return remnants;
  }

  /** Stops trying for what later scenarios can live with. */
  giveUp(): void {
    this.untraced = [];
    for (const [label, { kind }] of this.entries) if (!kind.list) this.entries.delete(label);
  }

  /** Which of the names and patterns are there, with their definitions. */
  private async existing(kind: Kind, names: readonly string[]): Promise<Listing> {
    if (names.length === 0) return new Map();
    const body = kind.list && (await this.listing(kind.list.path));
    if (kind.list && body !== undefined) {
      const all = kind.list.read(body);
      return new Map(picked(names, [...all.keys()]).map((name) => [name, all.get(name)]));
    }
    const found: Listing = new Map();
    for (const name of names) if (await this.server.has(pathOf(kind, name))) found.set(name, undefined);
    return found;
  }

  /** A listing that is refused leaves the question for the name itself. */
  private listing(path: string): Promise<Value | undefined> {
    return this.server.read(path).catch((error: unknown) => {
      if (error instanceof Unreadable) return undefined;
      throw error;
    });
  }

  /** A name that the page gave up may be another client's by the time of the reset. */
  private async forgetGone(kind: Kind, patterns: readonly string[]): Promise<void> {
    const own = [...this.entries.values()].filter(({ noun }) => noun === kind.noun).map(({ name }) => name);
    const names = picked(patterns, own);
    const left = await this.existing(kind, names);
    for (const name of names) if (!left.has(name)) this.entries.delete(labelOf({ noun: kind.noun, name }));
  }
}
