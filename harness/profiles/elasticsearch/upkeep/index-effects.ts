import { isRecord, valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import { type Call, readJson, textsOf } from './call.js';
import { keyed } from './kinds.js';

/** What a request would do to indices, as far as its text tells. */
export interface IndexEffects {
  /** Names, aliases and patterns whose indices it changes. */
  changes?: string[];
  /** Names that it brings into being, or writes to if they are there. */
  makes?: string[];
  /** It fails where the name is taken, and then makes nothing. */
  isExclusive?: boolean;
  /** Aliases that it adds an index to. */
  aliases?: string[];
  /** Some of what it changes may be gone afterwards. */
  deletes?: boolean;
  /** Its documents pass through a script or a pipeline, and the answer does not say where they went. */
  copiesFrom?: string[];
}

const READS =
  /^_(m?search|count|analyze|mget|explain|validate|field_(caps|stats)|m?termvectors?|rank_eval|search_shards|suggest|mlt|m?percolate|terms_enum|knn_search|async_search|rollup_search|eql|graph|mvt|pit|fleet|disk_usage|refresh|flush|cache|forcemerge|optimize|upgrade|reload_search_analyzers|render|resolve)$/;
const FOR_ALL_INDICES = /^_(bulk|settings|mappings?|alias|warmer|open|close|(update|delete)_by_query)$/;
const MAKES_NEXT_SEGMENT = /^_(shrink|split|clone|rollover|downsample)$/;
const DOCUMENT_ACTIONS = ['_doc', '_create', '_update'];

/** Whether a segment names an API that leaves documents, mappings and settings as they are. */
export function isReadingAction(segment: string): boolean {
  return READS.test(segment);
}

export function namesIndices(segment: string): boolean {
  return segment === '_all' || segment.startsWith('_all,') || !segment.startsWith('_');
}

function listOf(value: Value | undefined): string[] {
  return textsOf(value).flatMap((text) => text.split(','));
}

function aliasesInBody({ json }: Call): string[] {
  return [...keyed(valueAt(json, 'aliases')).keys()];
}

function bulkEffects({ body }: Call, fallback: string[]): IndexEffects {
  const names = new Set<string>();
  const lines = body.split('\n');
  for (let at = 0; at < lines.length; at++) {
    const [action] = keyed(readJson(lines[at]));
    if (!action) continue;
    const own = textsOf(valueAt(action[1], '_index'));
    for (const name of own.length > 0 ? own : fallback) names.add(name);
    if (action[0] !== 'delete') at++;
  }
  return { makes: [...names] };
}

function aliasEffects({ json }: Call): IndexEffects {
  const actions = [valueAt(json, 'actions') ?? []].flat().flatMap((action) => [...keyed(action)]);
  const values = (keys: string[], only?: string): string[] =>
    actions.flatMap(([name, action]) =>
      only && name !== only ? [] : keys.flatMap((key) => listOf(valueAt(action, key))),
    );
  return {
    changes: values(['index', 'indices']),
    aliases: values(['alias', 'aliases'], 'add'),
    deletes: actions.some(([name]) => name === 'remove_index'),
  };
}

/** The values of these keys, at any depth. */
function valuesOf(value: Value | undefined, keys: readonly string[]): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesOf(item, keys));
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, item]) => (keys.includes(key) ? textsOf(item) : valuesOf(item, keys)));
}

function dataStreamEffects(call: Call): IndexEffects {
  const [, name = '', next = ''] = call.segments;
  if (name === '_modify') return { changes: valuesOf(call.json, ['data_stream', 'index']) };
  if (name === '_migrate' || name === '_promote') return { changes: [next] };
  if (call.method === 'PUT' && next === '') return { makes: [name], isExclusive: true };
  return { changes: name.split(','), deletes: call.method === 'DELETE' };
}

function clusterWideEffects(call: Call): IndexEffects | undefined {
  const { segments, route, json } = call;
  if (route === '_aliases') return aliasEffects(call);
  if (route === '_reindex')
    return { makes: textsOf(valueAt(json, 'dest', 'index')), copiesFrom: listOf(valueAt(json, 'source', 'index')) };
  if (route === '_cluster/reroute') return { changes: valuesOf(json, ['index']) };
  if (segments[0] === '_data_stream') return dataStreamEffects(call);
  if (segments[0] === '_create_from') return { makes: segments.slice(2, 3), isExclusive: true };
  if (/^_(ilm\/move|(plugins|opendistro)\/_ism\/(add|remove|change_policy|retry))\//.test(route))
    return { changes: listOf(segments.at(-1)) };
  if (/^_aliases\/./.test(route) || FOR_ALL_INDICES.test(segments[0])) {
    const named = segments[0].startsWith('_alias') ? listOf(valueAt(json, 'index')) : [];
    return effectsOn(call, named.length > 0 ? named : ['_all'], segments);
  }
  return undefined;
}

function effectsOn(call: Call, indices: string[], rest: readonly string[]): IndexEffects {
  const { method, json } = call;
  // A mapping type and an id may stand before the action.
  const at = rest.findIndex(
    (segment, place) => segment.startsWith('_') && (segment !== '_doc' || place === rest.length - 1),
  );
  const [action, argument] = at < 0 ? [] : rest.slice(at);
  if (rest.length === 0 && method !== 'DELETE')
    return { makes: indices, isExclusive: true, aliases: aliasesInBody(call) };
  if (action === '_bulk') return bulkEffects(call, indices);
  if (action === '_ccr' && argument === 'follow') return { makes: indices, isExclusive: true };
  // Without mapping types, `POST /books/_doc/_search` stores a document.
  if (action && isReadingAction(action) && method !== 'PUT' && rest[0] !== '_doc') return {};
  if (action && MAKES_NEXT_SEGMENT.test(action))
    return { changes: indices, makes: textsOf(argument), isExclusive: true, aliases: aliasesInBody(call) };
  if (action?.startsWith('_alias') && method !== 'DELETE')
    return {
      changes: [...indices, ...listOf(valueAt(json, 'index'))],
      aliases: listOf(argument ?? valueAt(json, 'alias')),
    };
  const isDocument = rest.length > 0 && (!action || DOCUMENT_ACTIONS.includes(action) || rest[0] === '_doc');
  return isDocument ? { makes: indices } : { changes: indices, deletes: method === 'DELETE' };
}

/** `undefined` for a write that is not about indices. */
export function indexEffects(call: Call): IndexEffects | undefined {
  // In 0.90, `DELETE /` deletes every index.
  const [first = '_all', ...rest] = call.segments;
  return namesIndices(first) ? effectsOn(call, first.split(','), rest) : clusterWideEffects(call);
}

/** The indices that a background job of this definition will write to. */
export function destinationsOf({ json }: Call): string[] {
  return [
    ...textsOf(valueAt(json, 'dest', 'index')),
    ...valuesOf(json, ['rollup_index', 'target_index']),
    ...[...keyed(valueAt(json, 'actions')).values()].flatMap((action) => textsOf(valueAt(action, 'index', 'index'))),
  ];
}

/** The indices that an answer says were written to or made. */
export function indicesInAnswer(body: Value | undefined): string[] {
  const items = [valueAt(body, 'items') ?? []].flat().flatMap((item) => [...keyed(item).values()]);
  const writes = [body, ...items].filter((item) => valueAt(item, 'error') === undefined);
  const written = writes
    .filter((item) => valueAt(item, 'result') !== 'noop')
    .flatMap((item) => textsOf(valueAt(item, '_index')));
  const rolled = valueAt(body, 'rolled_over') === true ? textsOf(valueAt(body, 'new_index')) : [];
  const created = valueAt(body, 'acknowledged') === true ? textsOf(valueAt(body, 'index')) : [];
  return [...new Set([...written, ...rolled, ...created])];
}
