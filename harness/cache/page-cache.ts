import { resolve } from 'node:path';
import type { Outcome } from '../../reports/result.js';
import { extractPageFile } from '../extraction/extract-page.js';
import { digest } from '../files/digest.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import { type Environment, cacheFolder } from './cache-folder.js';
import { ABSENT, Fingerprints } from './fingerprints.js';
import { OWN_BUILD } from './own-build.js';
import { Store } from './store.js';

interface Entry {
  page: ExtractedPage;
  /** The digests of the page and of its dependencies. */
  inputs: string;
  /** By the scenario's id. */
  outcomes: Map<string, Outcome>;
}

/** One run's use of the cache: the pages as they were extracted, and the outcomes of their scenarios. */
export class PageCache {
  private readonly startedAt = Date.now() + 1;
  private readonly fingerprints = new Fingerprints();
  /** By the page's file. */
  private readonly slots = new Map<string, { key: string; entry: Entry; isStored: boolean }>();

  private constructor(
    private readonly store: Store,
    private readonly circumstances: unknown,
  ) {}

  /** `options` is all that can change an outcome, beyond the page, its dependencies and its settings. */
  static open(env: Environment, cwd: string, options: unknown): PageCache | undefined {
    const folder = cacheFolder(env, cwd);
    if (folder === undefined || OWN_BUILD === undefined) return undefined;
    return new PageCache(new Store(folder), [OWN_BUILD, new Date(0).getTimezoneOffset(), options]);
  }

  readonly read: typeof extractPageFile = async (file, settings, rules, files) => {
    const text = this.fingerprints.of(resolve(settings.root, file))?.digest;
    const key = digest(JSON.stringify([this.circumstances, file, text, settings, rules]), 32);
    const stored = this.store.read(key) as Entry | undefined;
    if (stored && stored.inputs === this.inputsOf(stored.page, this.fingerprints)) {
      this.slots.set(file, { key, entry: stored, isStored: true });
      return stored.page;
    }
    const page = await extractPageFile(file, settings, rules, files);
    const inputs = this.inputsOf(page, this.fingerprints);
    if (inputs) this.slots.set(file, { key, entry: { page, inputs, outcomes: new Map() }, isStored: false });
    return page;
  };

  outcomeOf({ file, id }: Scenario): Outcome | undefined {
    return this.slots.get(file)?.entry.outcomes.get(id);
  }

  keep({ file, id }: Scenario, outcome: Outcome): void {
    const slot = this.slots.get(file);
    if (!slot || slot.entry.outcomes.has(id)) return;
    slot.entry.outcomes.set(id, outcome);
    slot.isStored = false;
  }

  /** Of a page whose files changed during the run, nobody knows which text gave the outcomes. */
  save(): void {
    const now = new Fingerprints();
    for (const slot of this.slots.values()) {
      const { key, entry, isStored } = slot;
      if (!isStored && entry.inputs === this.inputsOf(entry.page, now, this.startedAt)) this.store.write(key, entry);
      slot.isStored = true;
    }
    this.store.tidy();
  }

  /** `undefined` if one of them cannot be vouched for. */
  private inputsOf(page: ExtractedPage, fingerprints: Fingerprints, unchangedSince = Infinity): string | undefined {
    const digests: string[] = [];
    for (const { path, kind } of [{ path: page.file, kind: 'file' }, ...page.dependencies]) {
      const found = fingerprints.of(resolve(page.settings.root, path));
      if (!found || found.changedAt > unchangedSince || (kind === 'file' && found.digest === ABSENT)) return undefined;
      digests.push(found.digest);
    }
    return digests.join();
  }
}
