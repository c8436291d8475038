import { type GateVerdict, type Result, byPlace, compareText } from './result.js';
import { targetLabel } from './summary.js';
import { groupBy } from './tally.js';
import { count } from './text.js';

type ShardResult = Result & Required<Pick<Result, 'shard'>>;

function isShard(result: Result): result is ShardResult {
  return result.shard !== undefined;
}

function repeatedIndex(shards: readonly ShardResult[]): number | undefined {
  return shards.map(({ shard }) => shard.index).find((index, at, all) => all.indexOf(index) !== at);
}

/** Each CI job may start a server of its own, so the URLs of one run's shards can differ. Names decide only if they must. */
function runsOf(shards: readonly ShardResult[]): ShardResult[][] {
  const kindOf = ({ target }: Result): string =>
    target?.name.startsWith('http') ? `${target.product} ${target.version}` : targetLabel({ target });
  return [...groupBy(shards, kindOf).values()].flatMap((group) =>
    repeatedIndex(group) === undefined ? [group] : [...groupBy(group, (shard) => targetLabel(shard)).values()],
  );
}

function mergeGates(gates: readonly GateVerdict[], order: readonly string[]): GateVerdict {
  const places = new Map(order.map((id, at) => [id, at]));
  const placeOf = (id: string): number => places.get(id) ?? order.length;
  const union = (key: Exclude<keyof GateVerdict, 'passed'>): string[] =>
    [...new Set(gates.flatMap((gate) => gate[key] ?? []))].sort((left, right) => placeOf(left) - placeOf(right));
  return {
    passed: gates.every(({ passed }) => passed),
    newFailures: union('newFailures'),
    newlyUnsupported: union('newlyUnsupported'),
    checkingLess: union('checkingLess'),
    newlySkipped: union('newlySkipped'),
    fixed: union('fixed'),
    partlyFixed: union('partlyFixed'),
    gone: union('gone'),
  };
}

function missingShards(shards: readonly ShardResult[]): string | undefined {
  const { total } = shards[0].shard;
  const label = targetLabel(shards[0]);
  if (shards.some(({ shard }) => shard.total !== total))
    throw new Error(`The shards of ${label} are of different splits. Run them all with the same N.`);
  const repeated = repeatedIndex(shards);
  if (repeated !== undefined)
    throw new Error(`Shard ${repeated}/${total} of ${label} is given twice. Merge each run's shards on their own.`);
  const present = new Set(shards.map(({ shard }) => shard.index));
  const absent = Array.from({ length: total }, (_item, at) => at + 1).filter((index) => !present.has(index));
  if (absent.length === 0) return undefined;
  return `${absent.length > 1 ? 'shards' : 'shard'} ${absent.map((index) => `${index}/${total}`).join(', ')} of ${label} ${absent.length > 1 ? 'are' : 'is'} missing`;
}

/** Why two shards cannot be parts of one run. */
function mismatch(first: ShardResult, other: ShardResult): string | undefined {
  const [left, right] = [first.ranOn, other.ranOn];
  if (left?.docproof !== right?.docproof) return 'ran on different releases of docproof';
  const [leftPages, rightPages] = [left, right].map((ranOn) => new Map(Object.entries(ranOn?.pages ?? {})));
  const files = [...new Set([...leftPages.keys(), ...rightPages.keys()])];
  const [page, ...more] = files.filter((file) => leftPages.get(file) !== rightPages.get(file));
  if (page !== undefined) {
    const others = more.length > 0 ? `, and on ${count(more.length, 'more page')}` : '';
    return `did not run on the same pages: they differ on ${page} or on its settings, includes or fixtures${others}`;
  }
  if (!left) return undefined;
  if (left.baseline !== right?.baseline || !first.gate !== !other.gate) return 'were not judged by the same baseline';
  return !first.strict === !other.strict ? undefined : 'did not both run with --strict';
}

function refuseStrangers([first, ...others]: readonly ShardResult[]): void {
  const name = ({ shard }: ShardResult): string => `${shard.index}/${shard.total}`;
  for (const other of others) {
    const why = mismatch(first, other);
    if (why)
      throw new Error(
        `Shards ${name(first)} and ${name(other)} ${why}. Run them all on one commit, with the same options.`,
      );
  }
}

function mergeRun(shards: readonly ShardResult[], missing: string | undefined): Result {
  const scenarios = shards.flatMap((shard) => shard.scenarios).sort(byPlace);
  if (new Set(scenarios.map(({ id }) => id)).size < scenarios.length) {
    throw new Error('A scenario is in two shards, so they did not run on the same pages. Run them all on one commit.');
  }
  const diagnostics = new Map(
    shards.flatMap((shard) => shard.diagnostics).map((diagnostic) => [JSON.stringify(diagnostic), diagnostic]),
  );
  const gates = shards.flatMap(({ gate }) => gate ?? []);
  return {
    ...shards[0],
    shard: undefined,
    ranOn: undefined,
    startedAt: shards.flatMap(({ startedAt }) => startedAt ?? []).sort(compareText)[0],
    durationMs: Math.max(...shards.map(({ durationMs }) => durationMs ?? 0)),
    incomplete: [missing, ...shards.map(({ incomplete }) => incomplete)].filter(Boolean).join('; ') || undefined,
    gate:
      gates.length > 0
        ? mergeGates(
            gates,
            scenarios.map(({ id }) => id),
          )
        : undefined,
    reused: shards.reduce((sum, { reused = 0 }) => sum + reused, 0) || undefined,
    scenarios,
    leftovers: shards.some(({ leftovers }) => leftovers)
      ? shards.flatMap(({ leftovers }) => leftovers ?? [])
      : undefined,
    unexercisedApis: shards[0].unexercisedApis?.filter((api) =>
      shards.every((shard) => shard.unexercisedApis?.includes(api)),
    ),
    diagnostics: [...diagnostics.values()].sort(byPlace),
  };
}

/** Joins the shards of each run into the result that one run would give. Whole runs stay as they are. */
export function mergeShards(results: readonly Result[]): { runs: Result[]; missing: string[] } {
  const merged = runsOf(results.filter(isShard)).map((shards) => {
    const missing = missingShards(shards);
    refuseStrangers(shards);
    return {
      missing,
      run: mergeRun(
        shards.toSorted((left, right) => left.shard.index - right.shard.index),
        missing,
      ),
    };
  });
  return {
    runs: [...results.filter((result) => !isShard(result)), ...merged.map(({ run }) => run)],
    missing: merged.flatMap(({ missing }) => missing ?? []),
  };
}
