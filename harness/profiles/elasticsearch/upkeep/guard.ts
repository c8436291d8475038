import { valueAt } from '../../../../reports/json-text.js';
import { TransportError, UsageError } from '../../../errors.js';
import { readSettings, writeSettings } from './cluster-settings.js';
import { IndexFinder } from './index-finder.js';
import { ALIAS, DATA_STREAM, INDEX, type Inventory, SETTING, type Thing, labelOf, takeInventory } from './inventory.js';
import { LISTED_KINDS, REPOSITORY, named, pathOf } from './kinds.js';
import { isStock, pathTo } from './names.js';
import { removeIndices } from './remove-indices.js';
import type { Server } from './server.js';

const NAMES_SHOWN = 5;

function plural(noun: string): string {
  return noun === INDEX ? 'indices' : noun.replace(/y$/, 'ie').replace(/s$/, 'se') + 's';
}

/** What somebody put there. An alias of such an index goes with the index. */
function usersThings({ things }: Inventory): Thing[] {
  return things.filter(
    (thing) => !thing.isStock && (thing.noun !== ALIAS || thing.covers?.some((index) => isStock(index))),
  );
}

/** What users have put on the server, by kind. */
export function summaryOf(inventory: Inventory): string | undefined {
  const held = usersThings(inventory);
  const kinds = [...new Set(held.map(({ noun }) => noun))].map((noun) => {
    const names = held.filter((thing) => thing.noun === noun).map(({ name }) => name);
    return `${plural(noun)} (${names.slice(0, NAMES_SHOWN).join(', ')}${names.length > NAMES_SHOWN ? ', …' : ''})`;
  });
  return kinds.join(', ') || undefined;
}

function objection(inventory: Inventory): string | undefined {
  const held = summaryOf(inventory);
  if (held) return `already holds ${held}`;
  if (inventory.refusals.length > 0)
    return `does not say what it holds, so it may not be empty: ${inventory.refusals[0]}`;
  return inventory.listsIndices ? undefined : 'does not list its indices, so it may hold some';
}

/** Refuses a server that is not known to be empty, unless it may be wiped. It only reads. */
export async function guard(server: Server, url: string, allowWipe: boolean): Promise<Inventory> {
  const inventory = await takeInventory(server, new IndexFinder(server));
  const problem = allowWipe ? undefined : objection(inventory);
  if (!problem) return inventory;
  const otherwise = inventory.listsIndices ? '' : ' A named target can also say how to "reset" it.';
  throw new UsageError(
    `${url} ${problem}. Examples need an empty target. Use an empty one, or pass --allow-wipe to delete what it holds.${otherwise}`,
  );
}

async function removeSnapshots(server: Server, repository: string): Promise<void> {
  // A repository's files outlive it, and would show again in the next one at that place. A read-only one refuses.
  const listed = await server.read(`${repository}/_all`).catch(() => undefined);
  for (const snapshot of named(valueAt(listed, 'snapshots'), 'snapshot').keys())
    await server.change('DELETE', pathTo(repository, snapshot));
}

async function removeAll(server: Server, things: readonly Thing[]): Promise<(string | undefined)[]> {
  const namesOf = (noun: string): string[] => things.filter((thing) => thing.noun === noun).map(({ name }) => name);
  const answers: (string | undefined)[] = [];
  if (namesOf(SETTING).length > 0) {
    const settings = (await readSettings(server))?.filter(({ key }) => namesOf(SETTING).includes(key)) ?? [];
    answers.push(
      await writeSettings(
        server,
        settings.map((setting) => ({ ...setting, value: null })),
      ),
    );
  }
  for (const name of namesOf(REPOSITORY.noun)) await removeSnapshots(server, pathOf(REPOSITORY, name));
  for (const { name, covers = [] } of things.filter(({ noun }) => noun === ALIAS))
    for (const index of covers)
      answers.push(await server.change('DELETE', pathTo(`${pathTo('', index)}/_alias`, name)));
  for (const name of namesOf(DATA_STREAM)) answers.push(await server.change('DELETE', pathTo('/_data_stream', name)));
  answers.push(...(await removeIndices(server, namesOf(INDEX))).values());
  for (const kind of LISTED_KINDS)
    for (const name of namesOf(kind.noun)) answers.push(await server.change('DELETE', pathOf(kind, name)));
  return answers;
}

/** Deletes what the guard would have refused, and gives what is there afterwards. */
export async function wipe(server: Server, inventory: Inventory): Promise<Inventory> {
  const doomed = usersThings(inventory);
  if (doomed.length === 0) return inventory;
  const refusal = (await removeAll(server, doomed)).find(Boolean);
  const after = await takeInventory(server, new IndexFinder(server));
  const labels = new Set(doomed.map(labelOf));
  const left = after.things.map(labelOf).filter((label) => labels.has(label));
  if (left.length === 0) return after;
  throw new TransportError(`the ${left[0]} is still there${refusal ? `: ${refusal}` : ''}`);
}
