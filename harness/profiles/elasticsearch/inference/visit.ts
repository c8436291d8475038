import { isRecord, valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import { fitsPattern } from '../../../infer/gaps.js';
import type { Ask, Request, Thing, Tolerance, Visit } from '../../../infer/inference-rules.js';
import type { Mismatch } from '../../../match/mismatches.js';
import type { Exchange } from '../../../session/conversation.js';
import { apiName } from '../api-name.js';
import { createsIndex, indicesInPath, isSearch, isWrite, writesDocuments } from '../request-effects.js';
import { footprint } from './footprint.js';
import { catTable, steadyColumns } from './tables.js';
import { toleranceFor } from './tolerance.js';
import { type Made, madeElsewhere, unfairError } from './unfair-errors.js';

/** Their answers describe the machines, the plugins and the moment, which no page can give a reader. */
const ABOUT_THE_CLUSTER =
  /^(root|_cluster\/(?!settings).*|_nodes|_tasks|_stats|_segments|_recovery|_shard_stores|_search_shards|_script_(context|language)|_dangling|_remote(store)?|_list|_cat\/.*)$/;
/** Of those, the ones whose keys are the same everywhere. */
const FIXED_KEYS = new Set(['root', '_cluster/health']);
const COUNTS_DOCUMENTS = new Set(['_cat/count', '_update_by_query', '_delete_by_query', '_rank_eval', '_explain']);

function isEmpty(value: Value): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isRecord(value) && Object.values(value).every(isEmpty);
}

export class ElasticsearchVisit implements Visit, Made {
  private readonly texts: string[] = [];
  private readonly made = new Set<string>();
  private readonly mapped = new Set<string>();
  private readonly templatePatterns: string[] = [];
  private needsRefresh: boolean;

  constructor(
    /** A fixture has run, and may have left documents that no search sees yet. */
    hasData: boolean,
  ) {
    this.needsRefresh = hasData;
  }

  has({ kind, name }: Thing): boolean {
    return this.made.has(`${kind} ${name}`);
  }

  hasMapped(index: string): boolean {
    return this.mapped.has(index) || this.templatePatterns.some((pattern) => fitsPattern(pattern, index));
  }

  async prepare(request: Request, ask: Ask, expectsError: boolean): Promise<void> {
    const { creates, changes, uses } = footprint(request);
    // Pages create one index again and again, each time for another example.
    if (createsIndex(request) && !request.path.startsWith('/.') && !expectsError)
      await ask({ method: 'DELETE', path: request.path.split('?')[0] });
    if (
      this.needsRefresh &&
      (!isWrite(request) || /_by_query|_reindex|point_in_time|_pit|_rollover/.test(request.path))
    ) {
      this.needsRefresh = false;
      await ask({ method: 'POST', path: '/_refresh' });
    }
    if (createsIndex(request) || (isWrite(request) && apiName(request.path) === '_mapping'))
      this.mapped.add(indicesInPath(request)[0]);
    if (creates[0]?.kind === 'template') this.templatePatterns.push(...changes.map(({ name }) => name));
    const isNeeded = (thing: Thing): boolean =>
      uses.some(({ kind, name }) => kind === thing.kind && name === thing.name);
    for (const thing of [...creates, ...changes]) if (!isNeeded(thing)) this.made.add(`${thing.kind} ${thing.name}`);
    this.needsRefresh ||= writesDocuments(request);
    this.texts.push(`${request.path} ${request.body ?? ''}`);
  }

  unfairError(exchange: Exchange): string | undefined {
    return unfairError(exchange, this);
  }

  async unfairDifference(exchange: Exchange, mismatches: readonly Mismatch[], ask: Ask): Promise<string | undefined> {
    const { request, status, body, text } = exchange;
    if (status >= 400) return undefined;
    const api = apiName(request.path);
    const ofItem = /"error"\s*:/.test(text) ? madeElsewhere(exchange, this) : undefined;
    if (ofItem) return ofItem;
    const indices = footprint(request).uses.filter(({ kind }) => kind === 'index');
    if (isSearch(request) || COUNTS_DOCUMENTS.has(api) || api === '_mget') {
      const names = indices.map(({ name }) => name).filter((name) => name !== '*');
      const counted = await ask({ method: 'GET', path: `/${[names.join(), '_count'].filter(Boolean).join('/')}` });
      const isUnfilled = valueAt(counted.body, 'count') === 0 && (!isWrite(request) || valueAt(body, 'total') === 0);
      return isUnfilled || mismatches.some((mismatch) => this.isOfOtherData(mismatch))
        ? 'the response shows documents that the page never indexes'
        : undefined;
    }
    if ((ABOUT_THE_CLUSTER.test(api) && !steadyColumns(api)) || /\/_stats\b/.test(request.path)) {
      const isMadeUp = ({ path, actual }: Mismatch): boolean => path.length === 1 && actual === undefined;
      return FIXED_KEYS.has(api) && mismatches.some(isMadeUp)
        ? undefined
        : "the response describes the author's cluster";
    }
    const lists = api.startsWith('_cat/') ? (await catTable(exchange, ask))?.rows : body;
    return !isWrite(request) && lists !== undefined && isEmpty(lists) && api !== '_analyze'
      ? 'the response shows things that the page never creates'
      : undefined;
  }

  /** A document that the target lacks, with fields that the page has never sent, is from a set of sample data. */
  private isOfOtherData({ expected, actual }: Mismatch): boolean {
    const source = actual === undefined ? valueAt(expected, '_source') : undefined;
    const fields = isRecord(source) ? Object.keys(source) : [];
    const unknown = fields.filter((field) => !this.texts.some((text) => text.includes(`"${field}"`)));
    return unknown.length > 1 && unknown.length * 2 > fields.length;
  }

  tolerance({ request }: Exchange): Tolerance {
    const own = `${request.path} ${request.body ?? ''}`;
    return toleranceFor(
      apiName(request.path),
      (text) => own.includes(text) || this.texts.some((sent) => sent.includes(text)),
    );
  }

  table = catTable;
}
