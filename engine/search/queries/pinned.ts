import { illegalArgument } from '../../errors.js';
import type { Json } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import { type QueryParser, finishQuery } from './definition.js';

const MAX_PINNED = 100;
/** The greatest score of an organic hit, and the distance between the floats above it. */
const [MAX_ORGANIC_SCORE, STEP] = [2 ** 127, 2 ** 104];

function byId(id: string): Json {
  return { ids: { values: [id] } };
}

function readDocument(json: Json, node: Node): Json {
  const reader = declaredReader(json, 'specified_document', node);
  const [index, id = ''] = [reader.text('_index'), reader.text('_id')];
  reader.require('_id');
  reader.finish();
  if (index?.includes('*')) throw illegalArgument('Item index cannot contain wildcard expressions');
  return index === undefined ? byId(id) : { bool: { filter: [byId(id), { term: { _index: index } }] } };
}

/** Puts chosen documents first, in their order, by giving them scores that no other query reaches. */
export const pinned: QueryParser = (body, context) => {
  const reader = declaredReader(body, 'pinned', context.node);
  const organic = reader.parsedObject('organic', (json) => json);
  const ids = reader.strings('ids');
  const documents = reader.objects('docs', (json) => readDocument(json, context.node));
  const chosen = documents ?? [...new Set(ids)].map(byId);
  const pins = chosen.map((filter, at) => ({
    constant_score: { filter, boost: MAX_ORGANIC_SCORE + (chosen.length + 1 - at) * STEP },
  }));
  reader.require('organic');
  const bind = finishQuery(
    reader,
    context,
    context.parse({ dis_max: { queries: [...pins, organic ?? { match_none: {} }] } }),
  );
  if (!ids === !documents) throw illegalArgument('[pinned] needs either [ids] or [docs], and not both');
  if (chosen.length > MAX_PINNED)
    throw illegalArgument(`[pinned] Max of ${MAX_PINNED} ${ids ? 'ids' : 'docs'} exceeded: ${chosen.length} provided.`);
  return bind;
};
