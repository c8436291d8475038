import { valueAt } from '../../../../reports/json-text.js';
import { type Call, textsOf } from './call.js';
import { type IndexEffects, indicesInAnswer } from './index-effects.js';
import type { IndexFinder } from './index-finder.js';
import { ALIAS, DATA_STREAM, INDEX, type Thing, indexThing } from './inventory.js';
import { type Answer, type Recorder, type Remnant, remnant, succeeded, wasRefused } from './ledger.js';
import { isPattern, listSegment, mentions, pathTo, picked } from './names.js';
import { removeIndices } from './remove-indices.js';
import { type Server, Unreadable } from './server.js';
import type { Strangers } from './strangers.js';

const BACKING_INDEX = /^\.[df]s-(.+?)(?:-\d{4}\.\d\d\.\d\d)?-\d{6}$/;
// How a pipeline or a script sends a document to another index than the request names.
const REDIRECTS = /_index\b|"reroute"|"date_index_name"/;
const NAME_TAKEN = /already_exists|AlreadyExists/;
const IDS_COMPARED = 1000;
const TASKS_INDEX = '.tasks';

function isPlainName(name: string): boolean {
  return /^[^_+*,-][^*,]*$/.test(name);
}

/** The indices and data streams that a scenario made. An alias goes with its indices. */
export class IndexLedger {
  private readonly indices = new Set<string>();
  private readonly streams = new Set<string>();
  /** Names that were free when a background job was given them. */
  private readonly promised = new Set<string>();
  /** The definitions of this scenario that can redirect a document. */
  private redirections = '';

  constructor(
    private readonly server: Server,
    private readonly finder: IndexFinder,
    private readonly strangers: Strangers,
  ) {}

  get things(): Thing[] {
    return [
      ...[...this.streams].map((name) => ({ noun: DATA_STREAM, name })),
      ...this.names.filter((name) => !this.streamOf(name)).map(indexThing),
    ];
  }

  owns(index: string): boolean {
    return this.indices.has(index) || this.promised.has(index) || this.streamOf(index) !== undefined;
  }

  private get names(): string[] {
    return [...this.indices];
  }

  ownsStream(name: string): boolean {
    return this.streams.has(name);
  }

  missingAmong(present: readonly string[]): string[] {
    return this.names.filter((name) => !present.includes(name));
  }

  private get isEmpty(): boolean {
    return this.indices.size + this.streams.size + this.promised.size === 0;
  }

  noteDefinition({ body }: Call): void {
    if (REDIRECTS.test(body)) this.redirections += `${body}\n`;
  }

  /** Keeps free names for a job that will write to them. */
  async promise(call: Call, names: readonly string[]): Promise<() => void> {
    await this.requireOwn(call, names);
    return () => names.filter(isPlainName).forEach((name) => this.promised.add(name));
  }

  async admit(call: Call, effects: IndexEffects): Promise<Recorder> {
    const { changes = [], makes = [], aliases = [], copiesFrom } = effects;
    if (copiesFrom) this.noteDefinition(call);
    await this.requireOwn(call, changes);
    await this.requireOwn(call, makes);
    const alias = this.strangers
      .all(ALIAS)
      .find((own) => aliases.includes(own.name) && !this.strangers.mayBeTaken(own));
    if (alias) throw this.strangers.refusal(call, alias);
    const listed =
      this.redirections && makes.length > 0 && !effects.isExclusive ? await this.checkRedirections(call) : undefined;
    // The server stores the result of a background task in an index that it makes for that.
    const isTask = call.query.get('wait_for_completion') === 'false' && !this.owns(TASKS_INDEX);
    const later = isTask && (await this.finder.resolve([TASKS_INDEX])).length === 0 ? [TASKS_INDEX] : [];

    return async (answer) => {
      if (effects.isExclusive && wasRefused(answer)) return this.checkTakenName(call, answer, makes);
      const answered = succeeded(answer) ? indicesInAnswer(answer.json) : [];
      const isStranger = (name: string): boolean =>
        listed?.includes(name) ?? this.strangers.all(INDEX).some((thing) => thing.name === name);
      for (const name of answered) if (makes.includes(name) || !isStranger(name)) this.claim(name, makes);
      // A write that fails may still have made its index, and not every answer names it.
      const unconfirmed = makes.filter(
        (name) => isPlainName(name) && !this.indices.has(name) && !this.streams.has(name),
      );
      if (unconfirmed.length > 0 && (await this.mayHoldOthers()))
        for (const name of await this.finder.resolve(unconfirmed)) this.claim(name, makes);
      if (valueAt(answer?.json, 'task') !== undefined)
        for (const name of [...unconfirmed, ...later]) this.promised.add(name);
      if (copiesFrom && listed) await this.claimCopies(copiesFrom, listed);
      if (effects.deletes && !wasRefused(answer)) await this.forgetGone();
      if (call.segments[1] === '_migrate' && succeeded(answer)) this.streams.add(changes[0]);
    };
  }

  async undo(): Promise<Remnant[]> {
    const promised = [...this.promised];
    for (const name of await this.finder.resolve(promised)) this.claim(name, promised);
    this.promised.clear();
    this.redirections = '';
    if (this.isEmpty) return [];

    const refusals = new Map<string, string | undefined>();
    for (const stream of this.streams)
      refusals.set(stream, await this.server.change('DELETE', pathTo('/_data_stream', stream)));
    const plain = this.names.filter((name) => this.streamOf(name) === undefined);
    for (const [name, refusal] of await removeIndices(this.server, plain)) refusals.set(name, refusal);

    const present = (await this.finder.all()) ?? (await this.finder.resolve(this.names));
    for (const name of present) if (!this.owns(name)) this.strangers.notice(indexThing(name));
    const streamsLeft = this.streams.size > 0 ? await this.finder.dataStreams() : new Map();
    for (const name of this.names) if (!present.includes(name)) this.indices.delete(name);
    for (const stream of this.streams) if (!streamsLeft.has(stream)) this.streams.delete(stream);
    return this.things.map((thing) => remnant(thing, refusals.get(thing.name), thing.name !== TASKS_INDEX));
  }

  private streamOf(index: string): string | undefined {
    if (!BACKING_INDEX.test(index)) return undefined;
    return [...this.streams].find((stream) => this.backs(index, stream));
  }

  private backs(index: string, stream: string): boolean {
    return index.startsWith(`${stream}-`, 4) && /^(\d{4}\.\d\d\.\d\d-)?\d{6}$/.test(index.slice(stream.length + 5));
  }

  private claim(index: string, asked: readonly string[]): void {
    const backed = asked.includes(index) || this.owns(index) ? undefined : BACKING_INDEX.exec(index)?.[1];
    if (backed !== undefined) this.streams.add(asked.find((name) => this.backs(index, name)) ?? backed);
    this.indices.add(index);
  }

  private async requireOwn(call: Call, expressions: readonly string[]): Promise<void> {
    const given = expressions.filter((expression) => expression !== '');
    const open = given.some(isPattern) ? given : given.filter((name) => !this.indices.has(name));
    const withHidden = /all|hidden/.test(call.query.get('expand_wildcards') ?? '');
    const found = open.length > 0 && (await this.mayHoldOthers()) ? await this.finder.resolve(open, withHidden) : [];
    for (const index of found.filter((name) => !this.owns(name))) {
      const thing = indexThing(index);
      if (this.strangers.mayBeTaken(thing)) this.claim(index, open);
      else throw this.stranger(call, index);
    }
  }

  /** On a server with no index but the scenario's own, no name can reach another's. */
  private async mayHoldOthers(): Promise<boolean> {
    if (this.strangers.all(INDEX).length > 0) return true;
    const all = await this.finder.all().catch((error: unknown) => {
      if (!(error instanceof Unreadable)) throw error;
    });
    return all?.some((name) => !this.owns(name)) ?? true;
  }

  private stranger(call: Call, index: string): Error {
    this.strangers.notice(indexThing(index));
    return this.strangers.refusal(call, indexThing(index));
  }

  /** Gives the indices that are there, so that those which a redirected document makes can be told from them. */
  private async checkRedirections(call: Call): Promise<string[] | undefined> {
    const all = await this.finder.all();
    const others = all?.filter((name) => !this.owns(name)) ?? [];
    const aliases = others.length > 0 ? await this.finder.aliases() : new Map<string, string[]>();
    const text = this.redirections + call.body;
    const prefixes = [...text.matchAll(/"index_name_prefix"\s*:\s*"([^"]+)"/g)].map(([, prefix]) => `${prefix}*`);
    const reached = [
      ...others.filter((name) => mentions(text, name) || mentions(text, BACKING_INDEX.exec(name)?.[1] ?? name)),
      ...picked(prefixes, others),
      ...[...aliases].flatMap(([alias, indices]) => (mentions(text, alias) ? picked(indices, others) : [])),
    ].find((name) => !this.strangers.mayBeTaken(indexThing(name)));
    if (reached !== undefined) throw this.stranger(call, reached);
    return all && others;
  }

  /** A new index that holds a document of the source was made by the copy, and not by another client meanwhile. */
  private async claimCopies(sources: readonly string[], before: readonly string[]): Promise<void> {
    const fresh = (await this.finder.all())?.filter((name) => !before.includes(name) && !this.owns(name)) ?? [];
    if (fresh.length === 0) return;
    const found = await this.server.read(`/${listSegment(sources)}/_search?size=${IDS_COMPARED}&_source=false`);
    const ids = [valueAt(found, 'hits', 'hits') ?? []].flat().flatMap((hit) => textsOf(valueAt(hit, '_id')));
    const source = new URLSearchParams({ _source: 'false', source_content_type: 'application/json' });
    for (const name of fresh) {
      for (let at = 0; at < ids.length && !this.owns(name); at += 25) {
        source.set('source', JSON.stringify({ ids: ids.slice(at, at + 25) }));
        const copies = valueAt(await this.server.read(`${pathTo('', name)}/_mget?${source}`), 'docs');
        if ([copies ?? []].flat().some((copy) => valueAt(copy, 'found') === true)) this.claim(name, []);
      }
    }
  }

  /** Another client may take a name between the look and the request. */
  private async checkTakenName(call: Call, answer: Answer | undefined, makes: string[]): Promise<void> {
    if (NAME_TAKEN.test(textsOf(valueAt(answer?.json, 'error', 'type')).join())) await this.requireOwn(call, makes);
  }

  /** A name that the page gave up may be another client's by the time of the reset. */
  private async forgetGone(): Promise<void> {
    const { names } = this;
    if (names.length === 0) return;
    const present = (await this.finder.all()) ?? (await this.finder.resolve(names));
    const streams = new Set(names.flatMap((name) => this.streamOf(name) ?? []));
    for (const name of names) if (!present.includes(name)) this.indices.delete(name);
    for (const stream of streams) if (!present.some((name) => this.backs(name, stream))) this.streams.delete(stream);
  }
}
