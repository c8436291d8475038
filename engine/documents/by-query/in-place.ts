import {
  BODY_SIZE_IS_BATCH_SIZE,
  COMPARE_AND_SET,
  DELETE_BY_QUERY_NEEDS_QUERY,
  MAX_DOCS,
} from '../../dialects/traits/documents.js';
import { illegalArgument } from '../../errors.js';
import { castFailure } from '../../java/casts.js';
import { checkRewritten } from '../../java/rewritten-json.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type Json, isNumber, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { scriptFromMap } from '../../scripting/script-spec.js';
import { describeScript } from '../../scripting/script.js';
import type { ScannedDocument } from '../../search/execute.js';
import { parseSearchSource } from '../../search/request/search-source.js';
import { typeInPath } from '../identity.js';
import type { DeleteOperation, IndexOperation } from '../operations.js';
import {
  DEFAULT_BATCH_SIZE,
  type Job,
  abortsOnConflict,
  agreedMaxDocs,
  jobOptions,
  sizeAsMaxDocs,
  validateJob,
} from './job.js';
import { runJob } from './run.js';
import { scripted, sourceOfHit } from './scripted.js';

type SearchPart = Omit<Job, 'action' | 'description' | 'omittedCounts' | 'operationFor'>;

/** These APIs read their body as a map, and cast what they take from it. */
function mapValue(body: ObjectReader, key: string, wanted: 'java.lang.String' | 'java.lang.Number'): Json | undefined {
  const value = body.raw(key) ?? undefined;
  if (value === undefined || (wanted === 'java.lang.Number' ? isNumber(value) : typeof value === 'string'))
    return value;
  throw castFailure(value, wanted);
}

function maxDocsOf(body: ObjectReader): number | undefined {
  return mapValue(body, 'max_docs', 'java.lang.Number') === undefined ? undefined : body.integer('max_docs');
}

/** Whatever of the body the job itself does not take is a search. */
function searchPartOf(request: RestRequest, node: Node, body: ObjectReader): SearchPart {
  const options = jobOptions(request, node);
  const type = typeInPath(request, node, 'Specifying types in search requests is deprecated.');
  const conflicts = mapValue(body, 'conflicts', 'java.lang.String')?.toString();
  const size = body.integer('size');
  const hasMaxDocs = node.dialect.get(MAX_DOCS);
  const isBatchSize = node.dialect.get(BODY_SIZE_IS_BATCH_SIZE);
  const limitInBody = hasMaxDocs ? maxDocsOf(body) : isBatchSize ? undefined : size;
  const search = newObject(body.takeRest());
  checkRewritten(search, (rewritten) => parseSearchSource(rewritten, node));
  return {
    ...options,
    maxDocs: agreedMaxDocs(node, limitInBody, sizeAsMaxDocs(node, request.integer('size')), options.maxDocs),
    batchSize: request.integer('scroll_size') ?? (isBatchSize ? size : undefined) ?? DEFAULT_BATCH_SIZE,
    abortsOnConflict: abortsOnConflict(request.string('conflicts') ?? conflicts),
    scan: {
      indices: request.list('index') ?? [],
      types: type?.split(','),
      body: search,
      rest: request,
    },
  };
}

/** A write to the hit's own document, on condition that it is still as the search saw it. */
function sameDocument(node: Node, { index, document }: ScannedDocument): Omit<DeleteOperation, 'action'> {
  const { type, id, routing, parent, version, seqNo, primaryTerm } = document;
  const condition = node.dialect.get(COMPARE_AND_SET) ? { ifSeqNo: seqNo, ifPrimaryTerm: primaryTerm } : { version };
  return { index: index.name, type, id, routing, parent, ...condition };
}

function describeTarget({ scan }: SearchPart): string {
  return `[${scan.indices.join(', ')}]${scan.types ? `[${scan.types.join(', ')}]` : ''}`;
}

export function handleDeleteByQuery(request: RestRequest, node: Node): RestResponse {
  const search = searchPartOf(request, node, new ObjectReader(request.optionalBody() ?? {}, 'delete_by_query'));
  const job: Job = {
    ...search,
    action: 'indices:data/write/delete/byquery',
    description: `delete-by-query ${describeTarget(search)}`,
    omittedCounts: ['created', 'updated'],
    operationFor: (hit) => ({ ...sameDocument(node, hit), action: 'delete' }),
  };
  const lacksQuery = search.scan.body.query === undefined && !request.params.has('q');
  const needsQuery = node.dialect.get(DELETE_BY_QUERY_NEEDS_QUERY);
  if (lacksQuery && !needsQuery)
    node.deprecate(
      'A request to _delete_by_query without an explicit query is deprecated. Specify a query explicitly instead.',
    );
  validateJob(node, job, lacksQuery && needsQuery ? ['query is missing'] : []);
  return runJob(node, job);
}

export function handleUpdateByQuery(request: RestRequest, node: Node): RestResponse {
  const body = new ObjectReader(request.optionalBody() ?? {}, 'update_by_query');
  const script = scriptFromMap(body.raw('script') ?? null, node);
  const search = searchPartOf(request, node, body);
  const pipeline = request.string('pipeline');
  const write = (hit: ScannedDocument): IndexOperation => ({
    ...sameDocument(node, hit),
    action: 'index',
    source: sourceOfHit(hit),
    pipeline,
  });
  const job: Job = {
    ...search,
    action: 'indices:data/write/update/byquery',
    description: `update-by-query ${describeTarget(search)}${script ? ` updated with ${describeScript(script)}` : ''}`,
    omittedCounts: ['created'],
    operationFor: scripted(node, script, write, (_operation, key) => {
      throw illegalArgument(`Modifying [${key}] not allowed`);
    }),
  };
  validateJob(node, job);
  return runJob(node, job);
}
