import { noHitsWanted } from '../../aggregations/errors.js';
import {
  ANONYMOUS_HITS_HAVE_VERSION,
  COLLAPSE_TAKES_RESCORE,
  COLLAPSE_TAKES_SEARCH_AFTER,
  FIELDS_OPTION,
  HAS_POINT_IN_TIME,
} from '../../dialects/traits/search.js';
import { illegalArgument } from '../../errors.js';
import type { Index } from '../../store/index.js';
import type { ShardContext } from '../../store/shard-context.js';
import { overLimit, searchContextError } from '../errors.js';
import type { SearchRequest } from '../request/search-request.js';

export const DEFAULT_PAGE_SIZE = 10;

const DEFAULT_LIMITS = {
  max_result_window: 10_000,
  max_inner_result_window: 100,
  max_docvalue_fields_search: 100,
  max_script_fields: 32,
  max_slices_per_scroll: 1024,
};

/** Refuses an amount above one of an index's limits. `problem` words the start of the error. */
export function checkLimit(
  { node, index }: ShardContext,
  name: keyof typeof DEFAULT_LIMITS,
  amount: number,
  problem: (limit: number) => string,
): void {
  const limit = index.settings.number(`index.${name}`) ?? DEFAULT_LIMITS[name];
  if (amount <= limit) return;
  const reason = `${problem(limit)} This limit can be set by changing the [index.${name}] index level setting.`;
  throw name === 'max_result_window' || name === 'max_slices_per_scroll'
    ? overLimit(node, reason)
    : illegalArgument(reason);
}

/** `from` and `size`, where -1 stands for the default. */
export function pageOf(options: { from?: number; size?: number }, defaultSize: number): { from: number; size: number } {
  const { from = 0, size = -1 } = options;
  return { from: Math.max(from, 0), size: size < 0 ? defaultSize : size };
}

function resultWindowOf(index: Index): number {
  return index.settings.number('index.max_result_window') ?? DEFAULT_LIMITS.max_result_window;
}

function checkWindows({ source, scroll }: SearchRequest, shard: ShardContext): void {
  const { node, index } = shard;
  const { from, size } = pageOf(source, DEFAULT_PAGE_SIZE);
  if (Math.min(source.from ?? 0, source.size ?? 0) < -1) throw noHitsWanted();
  if (scroll !== undefined && size > resultWindowOf(index)) {
    throw overLimit(
      node,
      `Batch size is too large, size must be less than or equal to: [${resultWindowOf(index)}] but was [${size}]. Scroll batch sizes cost as much memory as result windows so they are controlled by the [index.max_result_window] index level setting.`,
    );
  }
  checkLimit(
    shard,
    'max_result_window',
    from + size,
    (limit) =>
      `Result window is too large, from + size must be less than or equal to: [${limit}] but was [${from + size}]. See the scroll api for a more efficient way to request large data sets.`,
  );
  const rescoreLimit = index.settings.number('index.max_rescore_window') ?? resultWindowOf(index);
  const tooLarge = source.rescorers.find(({ windowSize }) => windowSize > rescoreLimit);
  if (!tooLarge) return;
  throw overLimit(
    node,
    `Rescore window [${tooLarge.windowSize}] is too large. It must be less than [${rescoreLimit}]. This prevents allocating massive heaps for storing the results to be rescored. This limit can be set by changing the [index.max_rescore_window] index level setting.`,
  );
}

/** The options that do not go together, and the windows that an index allows. */
export function checkSearchOnShard(request: SearchRequest, shard: ShardContext): void {
  const { source } = request;
  const { node } = shard;
  const isAnonymous = source.storedFields === 'none';
  const hasFields = node.dialect.get(FIELDS_OPTION);
  const scrolls = request.scroll !== undefined;
  const conflicts: [unknown, string][] = [
    [source.searchAfter && scrolls, '`search_after` cannot be used in a scroll context.'],
    [source.searchAfter && (source.from ?? 0) > 0, '`from` parameter must be set to 0 when `search_after` is used.'],
    [
      source.slice && !scrolls && !source.pointInTime,
      `\`slice\` cannot be used outside of a scroll context${node.dialect.get(HAS_POINT_IN_TIME) ? ' or PIT context' : ''}`,
    ],
    [
      isAnonymous && source.version && !node.dialect.get(ANONYMOUS_HITS_HAVE_VERSION),
      '`stored_fields` cannot be disabled if version is requested',
    ],
    [
      isAnonymous && source.source?.fetch,
      hasFields
        ? '[stored_fields] cannot be disabled if [_source] is requested'
        : '`stored_fields` cannot be disabled if _source is requested',
    ],
    [isAnonymous && source.sourceFields, '[stored_fields] cannot be disabled when using the [fields] option'],
    [source.collapse && scrolls, 'cannot use `collapse` in a scroll context'],
    [
      source.collapse && source.searchAfter && !node.dialect.get(COLLAPSE_TAKES_SEARCH_AFTER),
      'cannot use `collapse` in conjunction with `search_after`',
    ],
    [
      source.collapse && source.rescorers.length > 0 && !node.dialect.get(COLLAPSE_TAKES_RESCORE),
      'cannot use `collapse` in conjunction with `rescore`',
    ],
  ];
  const conflict = conflicts.find(([applies]) => applies);
  if (conflict) throw searchContextError(node, conflict[1]);
  checkWindows(request, shard);
}
