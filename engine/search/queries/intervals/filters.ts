import { illegalArgument, parsingError } from '../../../errors.js';
import { type Json, entriesOf, isObject } from '../../../json/value.js';
import type { Node } from '../../../node/node.js';
import { compileIntervalFilter } from '../../../scripting/callbacks.js';
import { describeScript, parseScript } from '../../../scripting/script.js';
import type { RuleBinder, RuleScope } from './rules.js';
import { type Interval, type IntervalSource, anyOf, filtered, separableAlternatives } from './sources.js';

type Relation = (own: Interval, other: Interval) => boolean;

interface IntervalFilter {
  relation: Relation;
  /** An interval is kept if no other stands in the relation to it. */
  negated?: boolean;
  /** The side whose longer alternatives matter: the one that contains. */
  container?: 'own' | 'other';
}

const contains: Relation = (own, other) => own.start <= other.start && other.end <= own.end;
const isContained: Relation = (own, other) => contains(other, own);
const overlaps: Relation = (own, other) => own.start <= other.end && other.start <= own.end;

/** What the server rules out with `not_containing`: every overlap but one that only covers the start. */
const reachesInto: Relation = (own, other) =>
  other.start <= own.end && (other.start >= own.start || other.end >= own.end);

const FILTERS = new Map<string, IntervalFilter>([
  ['containing', { relation: contains, container: 'own' }],
  ['contained_by', { relation: isContained, container: 'other' }],
  ['not_containing', { relation: reachesInto, negated: true }],
  ['not_contained_by', { relation: isContained, negated: true }],
  ['overlapping', { relation: overlaps }],
  ['not_overlapping', { relation: overlaps, negated: true }],
  ['before', { relation: (own, other) => own.end < other.start }],
  ['after', { relation: (own, other) => own.start > other.end }],
]);

function related(
  name: string,
  { relation, negated = false }: IntervalFilter,
  own: IntervalSource,
  other: IntervalSource,
): IntervalSource {
  return {
    text: `${name.toUpperCase()}(${own.text},${other.text})`,
    terms: own.terms,
    minExtent: own.minExtent,
    intervals(positions) {
      const others = other.intervals(positions);
      return own
        .intervals(positions)
        .filter((interval) => others.some((candidate) => relation(interval, candidate)) !== negated);
    },
  };
}

export function parseIntervalFilter(
  json: Json,
  node: Node,
  parseRule: (json: Json) => RuleBinder,
): (source: IntervalSource, scope: RuleScope) => IntervalSource {
  const [first, second] = isObject(json) ? entriesOf(json) : [];
  if (!first || second) throw parsingError('Expected one filter in [filter]');
  const [name, body] = first;
  if (name === 'script') {
    const script = parseScript(body, node);
    return (source) =>
      filtered(source, `FILTER/${describeScript(script)}(${source.text})`, compileIntervalFilter(script, node));
  }
  const bindOther = parseRule(body);
  const filter = FILTERS.get(name);
  return (own, scope) => {
    if (!filter) throw illegalArgument(`Unknown filter type [${name}]`);
    const other = bindOther(scope);
    if (filter.container === 'own')
      return anyOf(separableAlternatives(own).map((part) => related(name, filter, part, other)));
    if (filter.container === 'other')
      return anyOf(separableAlternatives(other).map((part) => related(name, filter, own, part)));
    return related(name, filter, own, other);
  };
}
