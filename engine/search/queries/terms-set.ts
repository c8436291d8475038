import { TERMS_SET_TAKES_MINIMUM } from '../../dialects/traits/queries.js';
import { EngineError, illegalArgument, parsingError, unsupported } from '../../errors.js';
import { bindScript, describeScript, numberOf, parseScript } from '../../scripting/script.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Explanation, Query } from '../query.js';
import { matched, notMatched } from '../scoring/explanation.js';
import { type QueryParser, fieldOptions, finishQuery, queryShardError } from './definition.js';
import { fieldOf, requireNumericData } from './fields/lookup.js';
import { termQuery } from './fields/term.js';
import { BaseQuery } from './lucene/base-query.js';
import { checkClauseCount } from './lucene/clause-limit.js';
import { matchingScores, sum, union } from './lucene/doc-sets.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { valuesOf } from './lucene/predicate-query.js';
import { TermQuery } from './lucene/term-query.js';
import { requiredCount } from './options/minimum-should-match.js';
import { parseTermValues } from './terms.js';

/** How many terms a document needs. One that has no such number never matches. */
interface Minimum {
  text: string;
  of(doc: number): number | undefined;
}

class CoveringQuery extends BaseQuery {
  readonly luceneName = 'CoveringQuery';

  constructor(
    shard: ShardContext,
    private readonly terms: readonly Query[],
    private readonly minimum: Minimum,
  ) {
    super(shard);
    checkClauseCount(terms.length);
  }

  protected findDocs(): readonly number[] {
    return union(this.terms.map((term) => term.docs())).filter(
      (doc) => this.terms.filter((term) => term.accepts(doc)).length >= this.required(doc),
    );
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const scores = matchingScores(this.terms, boost);
    return (doc) => Math.fround(sum(scores(doc)));
  }

  override explain(doc: number, boost: number): Explanation {
    const details = this.terms.map((term) => term.explain(doc, boost));
    const found = details.filter(({ match }) => match);
    const description = `${found.length} matches for ${this.required(doc)} required matches`;
    return this.accepts(doc)
      ? matched(sum(found.map(({ value }) => value)), `${description}, sum of:`, details)
      : notMatched(description, details);
  }

  override children(): readonly Query[] {
    return this.terms;
  }

  toString(): string {
    return `CoveringQuery(queries=[${this.terms.map(String).sort().join(', ')}], minimumNumberMatch=${this.minimum.text})`;
  }

  private required(doc: number): number {
    return Math.max(1, Math.trunc(this.minimum.of(doc) ?? Infinity));
  }
}

function fieldMinimum(shard: ShardContext, name: string): Minimum {
  const field = fieldOf(shard, name);
  if (!field) throw queryShardError(shard, `failed to find minimum_should_match field [${name}]`);
  requireNumericData(field);
  return {
    text: `long(${field.name})`,
    of(doc) {
      const values = valuesOf(shard, field.name, doc);
      return values.length === 0 ? undefined : Number(values[0]);
    },
  };
}

export const termsSet: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'terms_set');
  if (reader.has('terms') && !Array.isArray(reader.raw('terms')))
    throw parsingError('[terms_set] query does not support [terms]');
  const values = parseTermValues(reader.list('terms') ?? []);
  const [fieldName, scriptJson] = [
    reader.string('minimum_should_match_field'),
    reader.raw('minimum_should_match_script'),
  ];
  const script = scriptJson === undefined ? undefined : parseScript(scriptJson, context.node);
  if (script && fieldName !== undefined)
    throw illegalArgument('A field has already been specified. Cannot specify both a field and script');
  const spec = context.node.dialect.get(TERMS_SET_TAKES_MINIMUM) ? reader.text('minimum_should_match') : undefined;
  if (spec !== undefined && (script || fieldName !== undefined))
    throw unsupported('[minimum_should_match] beside a field or a script in [terms_set]');

  function minimumIn(shard: ShardContext): Minimum {
    if (spec !== undefined) {
      const count = requiredCount(values.length, spec);
      return { text: `constant(${count})`, of: () => count };
    }
    if (fieldName !== undefined) return fieldMinimum(shard, fieldName);
    if (!script) throw new EngineError(500, 'illegal_state_exception', 'No minimum should match has been specified');
    const compiled = bindScript(script, 'terms_set', shard);
    return {
      text: `script(${describeScript(script)})`,
      of: (doc) => numberOf(compiled.run(doc, { params: [['num_terms', values.length]] })),
    };
  }

  return finishQuery(reader, context, ({ shard }) => {
    if (values.length === 0) return new MatchNoneQuery(shard, 'No terms supplied for "terms_set" query.');
    const field = fieldOf(shard, name);
    const terms = values.map((value) =>
      field ? termQuery(shard, field, value) : new TermQuery(shard, name, String(value)),
    );
    return new CoveringQuery(shard, terms, minimumIn(shard));
  });
};
