import type { FieldValue } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { BaseQuery } from './base-query.js';
import { scanDocs } from './doc-sets.js';

export interface QueryLabel {
  luceneName: string;
  text: string;
  /** Tells the query from others that print the same. */
  detail?: string;
  /** What explanations print, where they show the doc values' side of the query. */
  explainedAs?: string;
  /** The field of a query on single points. */
  pointField?: string;
}

/** Matches the documents that pass a test. Beside a cheaper clause, only that clause's documents are tested. */
export class PredicateQuery extends BaseQuery {
  readonly luceneName: string;

  constructor(
    shard: ShardContext,
    readonly label: QueryLabel,
    private readonly test: (doc: number) => boolean,
  ) {
    super(shard);
    this.luceneName = label.luceneName;
  }

  protected findDocs(): readonly number[] {
    return scanDocs(this.shard.reader, this.test);
  }

  override accepts(doc: number): boolean {
    return this.test(doc);
  }

  override identity(): string {
    return super.identity() + (this.label.detail ?? '');
  }

  protected override explainedAs(): string {
    return this.label.explainedAs ?? this.label.text;
  }

  toString(): string {
    return this.label.text;
  }
}

/** A script may fail on the documents that other clauses rule out, and so must not see them. */
class ScriptedQuery extends PredicateQuery {
  override cost(): number {
    return Infinity;
  }
}

/** A document's points or doc values, which have the form `T` of their field's type. */
export function valuesOf<T extends FieldValue>({ reader }: ShardContext, field: string, doc: number): readonly T[] {
  return (reader.indexed(doc).fields.get(field)?.values ?? []) as T[];
}

/** Matches the documents in which any value of a field passes a test. */
export function anyValueQuery<T extends FieldValue>(
  shard: ShardContext,
  field: string,
  label: QueryLabel,
  test: (value: T) => boolean,
): PredicateQuery {
  const isScripted = shard.index.mapping.field(field)?.computed?.script !== undefined;
  return new (isScripted ? ScriptedQuery : PredicateQuery)(shard, label, (doc) =>
    valuesOf<T>(shard, field, doc).some(test),
  );
}
