import {
  AUTOMATIC_SLICES,
  MAX_DOCS,
  MAX_DOCS_CHECKED_AGAINST_SLICES,
  SIZE_STANDS_FOR_MAX_DOCS,
} from '../../dialects/traits/documents.js';
import { illegalArgument, validationFailed } from '../../errors.js';
import type { ActiveShardCount } from '../../indices/active-shards.js';
import { activeShardsParam } from '../../indices/allocation.js';
import { checkEraParams } from '../../indices/era-params.js';
import { type NamedBody, deprecateField } from '../../node/deprecated-field.js';
import { parseDecimal } from '../../json/object-reader.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { ScanRequest, ScannedDocument } from '../../search/execute.js';
import type { Operation } from '../operations.js';

export const DEFAULT_BATCH_SIZE = 1000;
const MAX_SLICES = 1024;

export const JOB_PARAMS = [
  ...['refresh', 'timeout', 'wait_for_active_shards', 'wait_for_completion'],
  ...['requests_per_second', 'scroll', 'slices', 'max_docs'],
];

/** What the URL says about how a job runs. */
export interface JobOptions {
  refresh: boolean;
  inBackground: boolean;
  /** `Infinity` without throttling. */
  requestsPerSecond: number;
  slices: number | 'auto';
  waitFor?: ActiveShardCount;
  maxDocs?: number;
  /** Of the scroll, in milliseconds. */
  keepAlive?: number;
}

/** A search whose every hit becomes a write: a reindex, or an update or a delete by query. */
export interface Job extends JobOptions {
  action: string;
  description: string;
  scan: ScanRequest;
  batchSize: number;
  abortsOnConflict: boolean;
  /** The counts that its response leaves out. */
  omittedCounts: readonly ('created' | 'updated')[];
  /** What can only be checked once the job has started. */
  check?(): void;
  /** Gives `undefined` for a document that is to be left alone. */
  operationFor(hit: ScannedDocument): Operation | undefined;
}

export function requestsPerSecondParam(request: RestRequest): number | undefined {
  const text = request.string('requests_per_second');
  if (text === undefined) return undefined;
  const rate = parseDecimal(text) ?? NaN;
  if (rate === -1 || rate > 0) return rate === -1 ? Infinity : rate;
  throw illegalArgument('[requests_per_second] must be a float greater than 0. Use -1 to disable throttling.');
}

function slicesParam(request: RestRequest, node: Node): number | 'auto' {
  const text = request.string('slices') ?? '1';
  if (text === 'auto' && node.dialect.get(AUTOMATIC_SLICES)) return text;
  if (/^\+?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw illegalArgument(`[slices] must be a positive integer or the string "auto", but was [${text}]`);
}

/** The limit may be given in several places, which must agree. */
export function agreedMaxDocs(node: Node, ...limits: (number | undefined)[]): number | undefined {
  const [first, other] = new Set(limits.filter((limit) => limit !== undefined));
  if (other !== undefined) throw illegalArgument(`[max_docs] set to two different values [${first}] and [${other}]`);
  if (first < 0)
    throw illegalArgument(
      `[${node.dialect.get(MAX_DOCS) ? 'max_docs' : 'size'}] parameter cannot be negative, found [${first}]`,
    );
  return first;
}

/** `size` is the older name of `max_docs`. */
export function sizeAsMaxDocs(node: Node, size: number | undefined, body?: NamedBody): number | undefined {
  if (size !== undefined && !node.dialect.get(SIZE_STANDS_FOR_MAX_DOCS))
    throw illegalArgument('invalid parameter [size], use [max_docs] instead');
  if (size !== undefined && node.dialect.get(MAX_DOCS))
    deprecateField(node, 'Deprecated field [size] used, expected [max_docs] instead', body);
  return size;
}

export function abortsOnConflict(conflicts = 'abort'): boolean {
  if (conflicts === 'abort' || conflicts === 'proceed') return conflicts === 'abort';
  throw illegalArgument(`conflicts may only be "proceed" or "abort" but was [${conflicts}]`);
}

export function jobOptions(request: RestRequest, node: Node): JobOptions {
  checkEraParams(request, node, { max_docs: MAX_DOCS });
  for (const name of ['timeout', 'search_timeout']) request.duration(name);
  return {
    refresh: request.boolean('refresh') ?? false,
    inBackground: request.boolean('wait_for_completion') === false,
    requestsPerSecond: requestsPerSecondParam(request) ?? Infinity,
    slices: slicesParam(request, node),
    waitFor: activeShardsParam(request),
    maxDocs: request.integer('max_docs'),
    keepAlive: request.duration('scroll'),
  };
}

export function validateJob(node: Node, { scan, slices, maxDocs, batchSize }: Job, ownProblems: string[] = []): void {
  const given = (key: string): boolean => scan.body[key] !== undefined || scan.rest?.params.has(key) === true;
  const problems: string[] = [];
  if (batchSize < 0) throw illegalArgument(`[size] parameter cannot be negative, found [${batchSize}]`);
  if (batchSize === 0) problems.push('[size] cannot be [0] in a scroll context');
  if (given('from'))
    problems.push('using [from] is not allowed in a scroll context', 'from is not supported in this context');
  if (given('stored_fields')) problems.push('stored_fields is not supported in this context');
  if (slices !== 'auto' && slices > (maxDocs || slices) && node.dialect.get(MAX_DOCS_CHECKED_AGAINST_SLICES))
    throw illegalArgument('[max_docs] should be >= [slices]');
  if (maxDocs !== undefined && maxDocs < (slices === 'auto' ? 1 : slices)) {
    problems.push(
      "maxDocs should be greater than 0 if the request is limited to some number of documents or -1 if it isn't but it was [0]",
    );
  }
  if (given('slice') && slices !== 1) problems.push("can't specify both manual and automatic slicing at the same time");
  if (problems.length + ownProblems.length > 0) throw validationFailed(...problems, ...ownProblems);
  if (slices !== 'auto' && slices > MAX_SLICES) {
    throw illegalArgument(`The number of slices [${slices}] is too large. It must be less than [${MAX_SLICES}].`);
  }
}
