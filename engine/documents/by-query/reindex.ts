import {
  MAX_DOCS,
  REINDEX_SORT_IS_DEPRECATED,
  REQUIRE_ALIAS,
  TYPELESS_REQUESTS,
  TYPES_IN_REQUESTS,
} from '../../dialects/traits/documents.js';
import { illegalArgument, parseError, validationFailed } from '../../errors.js';
import { checkEraParams } from '../../indices/era-params.js';
import { resolveIndices, resolveWriteIndex } from '../../indices/resolve.js';
import { checkRewritten } from '../../java/rewritten-json.js';
import { moveToEnd } from '../../json/cursor.js';
import { ObjectReader } from '../../json/object-reader.js';
import { asInteger } from '../../json/tokens.js';
import { type JsonObject, isIntegerLiteral, newObject } from '../../json/value.js';
import { javaText } from '../../mapping/errors.js';
import { SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import { DeclaredReader, isNumberOrText } from '../../rest/declared-reader.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { describeScript, parseScript } from '../../scripting/script.js';
import type { ScanRequest, ScannedDocument } from '../../search/execute.js';
import { parseSearchSource } from '../../search/request/search-source.js';
import { warnOfType } from '../identity.js';
import { type IndexOperation, parseOpType } from '../operations.js';
import { type VersionType, parseVersionType } from '../versioning.js';
import { checkIsAlias } from '../write.js';
import {
  DEFAULT_BATCH_SIZE,
  type Job,
  abortsOnConflict,
  agreedMaxDocs,
  jobOptions,
  sizeAsMaxDocs,
  validateJob,
} from './job.js';
import { checkRemote } from './remote.js';
import { runJob } from './run.js';
import { type MetadataChange, scripted, sourceOfHit } from './scripted.js';

const TYPE_WARNING = 'Specifying types in reindex requests is deprecated.';

interface Destination {
  index: string;
  type?: string;
  action: 'index' | 'create';
  versionType: VersionType;
  /** `keep`, `discard`, or `=` and a value. */
  routing: string;
  pipeline?: string;
}

function parseSource(json: JsonObject, node: Node): { scan: ScanRequest; batchSize: number; isRemote: boolean } {
  const reader = new ObjectReader(json, 'source');
  const isRemote = reader.has('remote');
  if (isRemote) checkRemote(reader.raw('remote'));
  const named = reader.raw('index') ?? [];
  moveToEnd(json);
  if (typeof named !== 'string' && !Array.isArray(named))
    throw illegalArgument(`Expected [index] to be a list or a string but was [${javaText(named)}]`);
  const indices = (reader.strings('index') ?? []).flatMap((name) => name.split(',')).filter(Boolean);
  const types = node.dialect.get(TYPES_IN_REQUESTS) ? reader.strings('type') : undefined;
  if (types) warnOfType(node, TYPE_WARNING);
  if (reader.has('sort') && node.dialect.get(REINDEX_SORT_IS_DEPRECATED)) {
    node.deprecate(
      'The sort option in reindex is deprecated. Instead consider using query filtering to find the desired subset of data.',
    );
  }
  const search = reader.takeRest();
  moveToEnd(json);
  checkRewritten(newObject(search), (rewritten) => parseSearchSource(rewritten, node));
  const batchSize = reader.integer('size') ?? DEFAULT_BATCH_SIZE;
  const body = newObject(search.filter(([key]) => key !== 'size'));
  return { scan: { indices, types, body }, batchSize, isRemote };
}

function parseDestination(json: JsonObject, node: Node): Destination {
  const reader = new DeclaredReader(json, 'dest', node);
  const type = node.dialect.get(TYPES_IN_REQUESTS) ? reader.string('type') : undefined;
  if (type !== undefined) warnOfType(node, TYPE_WARNING);
  const action = reader.named('op_type', parseOpType) ?? 'index';
  const destination: Destination = {
    index: reader.text('index') ?? '',
    type: type ?? (node.dialect.get(TYPELESS_REQUESTS) ? SINGLE_TYPE : undefined),
    action,
    versionType: reader.named('version_type', parseVersionType) ?? 'internal',
    routing: reader.text('routing') ?? 'keep',
    pipeline: reader.text('pipeline'),
  };
  reader.finish();
  return destination;
}

function problemsOf({ indices, body }: ScanRequest, { index, routing }: Destination): string[] {
  const problems: string[] = [];
  if (indices.length === 0) problems.push('use _all if you really want to copy from all existing indexes');
  if (body._source === false) problems.push('_source:false is not supported in this context');
  if (index === '') return [...problems, 'index must be specified'];
  if (!/^(keep$|discard$|=)/.test(routing))
    problems.push('routing must be unset, [keep], [discard] or [=<some new value>]');
  return problems;
}

function copyOf(hit: ScannedDocument, destination: Destination): IndexOperation {
  const { id, type, version, routing, parent } = hit.document;
  const kept = destination.routing === 'keep' ? routing : undefined;
  return {
    ...destination,
    type: destination.type ?? type,
    id,
    parent,
    routing: destination.routing.startsWith('=') ? destination.routing.slice(1) : kept,
    version: destination.versionType === 'internal' ? undefined : version,
    source: sourceOfHit(hit),
  };
}

const takeOver: MetadataChange = (operation, key, value) => {
  if (key === '_version') {
    if (value === null) return { ...operation, version: undefined, versionType: 'internal' };
    if (isIntegerLiteral(value)) return { ...operation, version: value };
    throw illegalArgument(`_version may only be set to an int or a long but was [${String(value)}]`);
  }
  if (value === null && (key === '_index' || key === '_type')) {
    throw illegalArgument(`Can't reindex without a destination ${key.slice(1)}!`);
  }
  return { ...operation, [key.slice(1)]: value === null ? undefined : String(value) };
};

function checkDistinct(node: Node, scan: ScanRequest, destination: Destination): void {
  const target = resolveWriteIndex(node, destination.index)?.index;
  if (resolveIndices(node, scan.indices).some((index) => index === target)) {
    throw validationFailed(`reindex cannot write into an index its reading from [${target?.name}]`);
  }
}

export function handleReindex(request: RestRequest, node: Node): RestResponse {
  if (request.params.has('pipeline')) {
    throw illegalArgument(
      "_reindex doesn't support [pipeline] as a query parameter. Specify it in the [dest] object instead.",
    );
  }
  if (!request.hasBody) throw parseError('request body is required');
  const body = new DeclaredReader(request.body(), 'reindex', node);
  const { scan, batchSize, isRemote } =
    body.parsedObject('source', (json) => parseSource(json, node)) ?? parseSource({}, node);
  const destination = body.parsedObject('dest', (json) => parseDestination(json, node)) ?? parseDestination({}, node);
  const script = body.parsedObject('script', (json) => parseScript(json, node));
  checkEraParams(request, node, { require_alias: REQUIRE_ALIAS });
  const options = jobOptions(request, node);
  const limits = [
    body.parsed('size', (size) => agreedMaxDocs(node, sizeAsMaxDocs(node, asInteger(size), body)), isNumberOrText),
    node.dialect.get(MAX_DOCS)
      ? body.parsed('max_docs', (most) => agreedMaxDocs(node, asInteger(most)), isNumberOrText)
      : undefined,
  ];
  const scriptNote = script ? ` updated with ${describeScript(script)}` : '';
  const job: Job = {
    ...options,
    action: 'indices:data/write/reindex',
    description: `reindex from [${scan.indices.join(', ')}]${scriptNote} to [${destination.index}]${destination.type ? `[${destination.type}]` : ''}`,
    scan,
    batchSize,
    maxDocs: agreedMaxDocs(node, ...limits, options.maxDocs),
    abortsOnConflict: body.named('conflicts', abortsOnConflict) ?? true,
    omittedCounts: [],
    check() {
      if (request.boolean('require_alias')) checkIsAlias(node, destination.index);
      if (!isRemote) checkDistinct(node, scan, destination);
    },
    operationFor: scripted(node, script, (hit) => copyOf(hit, destination), takeOver),
  };
  body.finish();
  const problems = problemsOf(scan, destination);
  if (isRemote && job.slices !== 1)
    problems.push(`reindex from remote sources doesn't support slices > 1 but was [${job.slices}]`);
  validateJob(node, job, problems);
  return runJob(node, job);
}
