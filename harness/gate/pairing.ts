import type { ScenarioListing } from '../../reports/result.js';
import { type Entry, fileOf, sectionOf } from './baseline.js';

type Listed = Pick<ScenarioListing, 'id' | 'content'>;

/** A scenario or an entry, by all that can tell it from the others. */
interface Item {
  id: string;
  file: string;
  section: string;
  position: number;
  content?: string;
  requests?: string;
  responses?: string;
  passed: boolean;
  partner?: Item;
  /** The id of the entry of the nearest pair above it in its section. */
  after?: string;
}

type Key = (item: Item) => string;

function itemOf({ id, content }: Listed, passed = false): Item {
  const section = sectionOf(id);
  const [requests, responses] = content?.split('-') ?? [];
  return {
    id,
    file: fileOf(id),
    section,
    position: Number(id.slice(section.length)),
    content,
    requests,
    responses,
    passed,
  };
}

function bucketsOf(items: readonly Item[], keyOf: Key): Map<string, Item[]> {
  const buckets = new Map<string, Item[]>();
  for (const item of items.filter(({ partner }) => !partner)) {
    const key = keyOf(item);
    if (!buckets.get(key)?.push(item)) buckets.set(key, [item]);
  }
  return buckets;
}

/** As many of the items as are wanted, in their order, with the preferred ones taken first. */
function choose(items: readonly Item[], wanted: number, isPreferred: (item: Item) => boolean): Item[] {
  const ranked = [...items.filter(isPreferred), ...items.filter((item) => !isPreferred(item))];
  const chosen = new Set(ranked.slice(0, wanted));
  return items.filter((item) => chosen.has(item));
}

/**
 * Pairs, in order, what is still single and shares a key. Where there are entries to spare, those that passed are
 * taken: a doubt must never excuse a failure.
 */
function pairBy(keyOf: Key, scenarios: readonly Item[], entries: readonly Item[]): void {
  const offered = bucketsOf(entries, keyOf);
  for (const [key, seeking] of bucketsOf(scenarios, keyOf)) {
    const found = choose(offered.get(key) ?? [], seeking.length, ({ passed }) => passed);
    const ids = new Set(found.map(({ id }) => id));
    for (const [at, scenario] of choose(seeking, found.length, ({ id }) => ids.has(id)).entries()) {
      scenario.partner = found[at];
      found[at].partner = scenario;
    }
  }
}

function markGaps(items: readonly Item[], entryOf: (paired: Item) => Item | undefined): void {
  const latest = new Map<string, string | undefined>();
  for (const item of items) {
    if (item.partner) latest.set(item.section, entryOf(item)?.id);
    else item.after = latest.get(item.section);
  }
}

/** The surest sign first. A page that was renamed is found by the content alone. */
const BY_CONTENT: readonly Key[] = [
  ({ section, content }) => `${section} ${content}`,
  ({ section, requests }) => `${section} ${requests}`,
  ({ file, content }) => `${file} ${content}`,
  ({ content }) => `${content}`,
  ({ file, requests }) => `${file} ${requests}`,
];
const BY_PLACE: readonly Key[] = [
  ({ section, after, responses }) => `${section} ${after} ${responses}`,
  ({ section, after }) => `${section} ${after}`,
  ({ id }) => id,
];

/**
 * The id of each scenario's entry. It looks at no outcome of the run, so every shard comes to the same pairs.
 * `listed` is in the order of the pages.
 */
export function pairWithEntries(listed: readonly Listed[], known: ReadonlyMap<string, Entry>): Map<string, string> {
  const scenarios = listed.map((scenario) => itemOf(scenario));
  const entries = [...known]
    .map(([id, { content, status }]) => itemOf({ id, content }, status === 'passed'))
    .sort((left, right) => left.position - right.position);
  const isDescribed = ({ content }: Item): boolean => content !== undefined;
  const [described, describedEntries] = [scenarios, entries].map((items) => items.filter(isDescribed));
  const bareEntries = entries.filter((entry) => !isDescribed(entry));

  pairBy(({ id }) => id, scenarios, bareEntries);
  for (const key of BY_CONTENT) pairBy(key, described, describedEntries);
  for (const key of BY_PLACE) {
    markGaps(scenarios, ({ partner }) => partner);
    markGaps(entries, (entry) => entry);
    pairBy(key, scenarios, describedEntries);
  }
  return new Map(scenarios.flatMap(({ id, partner }) => (partner ? [[id, partner.id]] : [])));
}
