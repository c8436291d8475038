import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Release } from '../../../harness/config/releases.js';
import type { Target } from '../../../harness/targets/target.js';
import { playAll } from '../../conformance/agreement/play.js';
import { readSet, writtenSets } from '../../conformance/agreement/scenario-file.js';
import { PROJECT } from '../../conformance/corpus.js';
import { type Case, PlainEngine, proxied, runCase } from '../suite.js';
import { probe } from './probes.js';
import { type Read, fieldParameters, listenToReads, nameOf } from './reads.js';
import { type SentObject, type Site, objectsIn, sitesOf, without } from './sites.js';

export interface Parameter {
  name: string;
  /** `unnoticed`: scenarios send it, and all pass without it. */
  state: 'noticed' | 'unnoticed' | 'unsent';
  /** The scenario that notices it, or else one that sends it. */
  scenario?: string;
}

/** Learns the engine's parameters, and which of them the suite misses when a proxy drops them. */
export class Mutation {
  /** The scenarios that fail with nothing dropped. They can notice nothing. */
  readonly failing: string[] = [];
  private readonly known = new Map<string, Parameter>();
  private readonly names = new Set<string>();
  private readonly sources = new Map<string, string>();

  get parameters(): Parameter[] {
    return [...this.names].sort().map((name) => this.known.get(name) ?? { name, state: 'unsent' });
  }

  /** Sends requests that are not the suite's, so that the list does not end where the suite does. */
  async explore(release: Release): Promise<void> {
    const engine = new PlainEngine(release);
    for (const read of fieldParameters(release)) this.list(read);
    listenToReads((read) => this.list(read));
    await probe(engine);
    await playAll(engine, writtenSets().flatMap(readSet));
    listenToReads(undefined);
  }

  async mutate(release: Release, cases: readonly Case[]): Promise<void> {
    const engine = new PlainEngine(release);
    for (const one of cases) {
      for (const [name, sites] of await this.sentBy(one, engine)) {
        const passes = async (keep: boolean): Promise<boolean> => {
          const dropping = proxied(engine, (request, number) => {
            const own = sites.filter((site) => site.request === number);
            return engine.send(without(request, own, keep));
          });
          return (await runCase(one, dropping)).status === 'passed';
        };
        const isNoticed = !(await passes(false)) && (await passes(true));
        this.known.set(name, { name, state: isNoticed ? 'noticed' : 'unnoticed', scenario: one.name });
      }
    }
  }

  /** The parameters that a scenario sends, and that no other has noticed yet. */
  private async sentBy(one: Case, engine: Target): Promise<Map<string, Site[]>> {
    const sent = new Map<string, Site[]>();
    const objects: SentObject[] = [];
    const watched = proxied(engine, async (request, number) => {
      objects.push(...objectsIn(request, number));
      listenToReads((read) => {
        const name = this.list(read);
        if (!read.isGiven || this.known.get(name)?.state === 'noticed') return;
        const sites = sitesOf(read, number, objects);
        if (sites.length > 0) sent.set(name, [...(sent.get(name) ?? []), ...sites]);
      });
      return engine.send(request).finally(() => listenToReads(undefined));
    });
    const { status, reason } = await runCase(one, watched);
    if (status === 'passed') return sent;
    this.failing.push(`${one.name} on ${engine.description.name}: ${reason}`);
    return new Map();
  }

  /** Readers also ask for keys that the user chose, such as a field's name. Those are never absent, nor in the source. */
  private list(read: Read): string {
    const name = nameOf(read);
    if (!this.names.has(name) && (!read.isGiven || !read.file || this.sourceOf(read.file).includes(`'${read.key}'`)))
      this.names.add(name);
    return name;
  }

  private sourceOf(file: string): string {
    const text = this.sources.get(file) ?? readFileSync(join(PROJECT, 'engine', file), 'utf8');
    this.sources.set(file, text);
    return text;
  }
}
