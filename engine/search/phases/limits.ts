import { illegalArgument } from '../../errors.js';
import type { Index } from '../../store/index.js';
import { searchContextError } from '../errors.js';
import type { ShardContext } from '../query.js';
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
  index: Index,
  name: keyof typeof DEFAULT_LIMITS,
  amount: number,
  problem: (limit: number) => string,
): void {
  const limit = index.settings.number(`index.${name}`) ?? DEFAULT_LIMITS[name];
  if (amount <= limit) return;
  throw illegalArgument(`${problem(limit)} This limit can be set by changing the [index.${name}] index level setting.`);
}

/** `from` and `size`, where -1 stands for the default. */
export function pageOf(options: { from?: number; size?: number }, defaultSize: number): { from: number; size: number } {
  const { from = 0, size = -1 } = options;
  return { from: Math.max(from, 0), size: size < 0 ? defaultSize : size };
}

function resultWindowOf(index: Index): number {
  return index.settings.number('index.max_result_window') ?? DEFAULT_LIMITS.max_result_window;
}

function checkWindows({ source, scroll }: SearchRequest, index: Index): void {
  const { from, size } = pageOf(source, DEFAULT_PAGE_SIZE);
  if (scroll !== undefined && size > resultWindowOf(index)) {
    throw illegalArgument(
      `Batch size is too large, size must be less than or equal to: [${resultWindowOf(index)}] but was [${size}]. Scroll batch sizes cost as much memory as result windows so they are controlled by the [index.max_result_window] index level setting.`,
    );
  }
  checkLimit(
    index,
    'max_result_window',
    from + size,
    (limit) =>
      `Result window is too large, from + size must be less than or equal to: [${limit}] but was [${from + size}]. See the scroll api for a more efficient way to request large data sets.`,
  );
  const rescoreLimit = index.settings.number('index.max_rescore_window') ?? resultWindowOf(index);
  const tooLarge = source.rescorers.find(({ windowSize }) => windowSize > rescoreLimit);
  if (!tooLarge) return;
  throw illegalArgument(
    `Rescore window [${tooLarge.windowSize}] is too large. It must be less than [${rescoreLimit}]. This prevents allocating massive heaps for storing the results to be rescored. This limit can be set by changing the [index.max_rescore_window] index level setting.`,
  );
}

/** The options that do not go together, and the windows that an index allows. */
export function checkSearchOnShard(request: SearchRequest, { node, index }: ShardContext): void {
  const { source } = request;
  const scrolls = request.scroll !== undefined;
  const conflicts: [unknown, string][] = [
    [source.searchAfter && scrolls, '`search_after` cannot be used in a scroll context.'],
    [source.searchAfter && (source.from ?? 0) > 0, '`from` parameter must be set to 0 when `search_after` is used.'],
    [source.slice && !scrolls, '`slice` cannot be used outside of a scroll context'],
    [source.storedFields === 'none' && source.version, '`stored_fields` cannot be disabled if version is requested'],
    [
      source.storedFields === 'none' && source.source?.fetch,
      '`stored_fields` cannot be disabled if _source is requested',
    ],
    [source.collapse && scrolls, 'cannot use `collapse` in a scroll context'],
    [source.collapse && source.searchAfter, 'cannot use `collapse` in conjunction with `search_after`'],
    [source.collapse && source.rescorers.length > 0, 'cannot use `collapse` in conjunction with `rescore`'],
  ];
  const conflict = conflicts.find(([applies]) => applies);
  if (conflict) throw searchContextError(node, conflict[1]);
  checkWindows(request, index);
}
