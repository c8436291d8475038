import { valueAt } from '../../../../reports/json-text.js';
import { textsOf } from './call.js';
import { readSettings } from './cluster-settings.js';
import type { IndexFinder } from './index-finder.js';
import { LISTED_KINDS, type Listing } from './kinds.js';
import { isStock } from './names.js';
import { type Server, Unreadable } from './server.js';

export const INDEX = 'index';
export const ALIAS = 'alias';
export const DATA_STREAM = 'data stream';
export const SETTING = 'cluster setting';

/** Something on a server. Plain data, so that it can be handed to Cucumber's workers. */
export interface Thing {
  noun: string;
  name: string;
  /** The server or its distribution made it for itself. */
  isStock?: boolean;
  /** Of an alias, its indices. Of a template, its index patterns. */
  covers?: string[];
}

export interface Inventory {
  things: Thing[];
  listsIndices: boolean;
  /** The listings that the server has and did not give. */
  refusals: string[];
}

export function labelOf({ noun, name }: Thing): string {
  return `${noun} "${name}"`;
}

export function indexThing(name: string): Thing {
  return { noun: INDEX, name, isStock: isStock(name) };
}

function thingsOf(noun: string, listing: Listing): Thing[] {
  return [...listing].map(([name, definition]) => ({
    noun,
    name,
    isStock: isStock(name, definition),
    covers: noun.endsWith('template')
      ? textsOf(valueAt(definition, 'index_patterns') ?? valueAt(definition, 'template'))
      : undefined,
  }));
}

/** Lists every kind of thing that could change a page's answers. It only reads. */
export async function takeInventory(server: Server, finder: IndexFinder): Promise<Inventory> {
  const inventory: Inventory = { things: [], listsIndices: false, refusals: [] };
  const add = async (list: () => Promise<Thing[]>): Promise<void> => {
    try {
      inventory.things = inventory.things.concat(await list());
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      inventory.refusals.push(error.message);
    }
  };
  await add(async () => {
    const keys = new Set((await readSettings(server))?.map(({ key }) => key));
    return [...keys].map((name) => ({ noun: SETTING, name, isStock: isStock(name) }));
  });
  await add(async () => {
    // A managed template marks each stream that it matches as managed, whoever wrote to it.
    const streams = [...(await finder.dataStreams()).keys()];
    return streams.map((name) => ({ noun: DATA_STREAM, name, isStock: isStock(name) }));
  });
  await add(async () => {
    const names = await finder.all();
    inventory.listsIndices = names !== undefined;
    return (names ?? []).map(indexThing);
  });
  await add(async () =>
    [...(await finder.aliases())].map(([name, covers]) => ({ noun: ALIAS, name, isStock: isStock(name), covers })),
  );
  for (const { noun, list } of LISTED_KINDS)
    if (list) await add(async () => thingsOf(noun, list.read((await server.read(list.path)) ?? {})));
  return inventory;
}
