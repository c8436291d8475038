// A reader in which computed fields have values as indexed ones do, so that queries, sorts, aggregations and scripts
// need not tell them apart.
import { asEngineError, illegalArgument } from '../../errors.js';
import { type Json, isNumber, isObject, numberValue } from '../../json/value.js';
import { DocumentBuilder } from '../../mapping/documents/document-builder.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { Computation } from '../../mapping/runtime/computation.js';
import { parseScript } from '../../scripting/script.js';
import { readerOf } from '../../store/document-table.js';
import type { IndexedDocument, IndexedField, OrderedValue, ShardReader } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { compareValues } from '../../store/value-order.js';
import { valuesAtPath } from '../fetch/hit-source.js';
import { bindEmitter } from './emission.js';

type ComputationOf = (field: FieldType) => Computation | undefined;

/** The fields of one document. Each computed one is worked out when it is first asked for. */
class LazyFields extends Map<string, IndexedField> {
  private readonly settled = new Set<string>();

  constructor(
    indexed: ReadonlyMap<string, IndexedField>,
    private readonly compute: (name: string) => { entry?: IndexedField } | undefined,
  ) {
    super(indexed);
  }

  override get(name: string): IndexedField | undefined {
    const computed = this.settled.has(name) ? undefined : this.compute(name);
    this.settled.add(name);
    if (computed?.entry) this.set(name, computed.entry);
    else if (computed) this.delete(name);
    return super.get(name);
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }
}

/** A point may be written as two numbers. */
function pairedIfPoint(field: FieldType, values: Json[]): Json[] {
  if (field.kind !== 'geo_point' || !values.every(isNumber)) return values;
  return values.flatMap((value, at) => (at % 2 === 0 ? [[value, values[at + 1] ?? null]] : []));
}

class ComputedReader implements ShardReader {
  readonly maxDoc: number;
  readonly shard: ShardContext;
  private readonly documents = new Map<number, IndexedDocument>();
  private readonly emitters = new Map<Computation['script'], (doc: number) => Json[]>();
  private readonly inverted = new Map<string, ShardReader>();
  /** The fields whose scripts are running. */
  private readonly underWay: string[] = [];

  constructor(
    readonly inner: ShardReader,
    shard: ShardContext,
    private readonly computationOf: ComputationOf,
  ) {
    this.maxDoc = inner.maxDoc;
    this.shard = { ...shard, reader: this };
  }

  isLive: ShardReader['isLive'] = (doc) => this.inner.isLive(doc);
  rootOf: ShardReader['rootOf'] = (doc) => this.inner.rootOf(doc);
  stored: ShardReader['stored'] = (doc) => this.inner.stored(doc);
  postings: ShardReader['postings'] = (field, term) => this.termsOf(field).postings(field, term);
  terms: ShardReader['terms'] = (field) => this.termsOf(field).terms(field);
  fieldStatistics: ShardReader['fieldStatistics'] = (field) => this.termsOf(field).fieldStatistics(field);

  indexed(doc: number): IndexedDocument {
    const own = this.inner.indexed(doc);
    if (own.nested) return own;
    const document = this.documents.get(doc) ?? {
      fields: new LazyFields(own.fields, (name) => this.compute(name, doc)),
    };
    this.documents.set(doc, document);
    return document;
  }

  /** A computed text is searched by its terms, so it gets an index of its own. */
  private termsOf(name: string): ShardReader {
    const field = this.shard.index.mapping.field(name);
    if (field?.kind !== 'text' || !this.computationOf(field)) return this.inner;
    const blockOf = (doc: number): Parameters<typeof readerOf>[0][number] => {
      const entry = this.isLive(doc) ? this.indexed(doc).fields.get(name) : undefined;
      return { stored: this.stored(doc), documents: [{ fields: new Map(entry && [[name, entry]]) }] };
    };
    const reader = this.inverted.get(name) ?? readerOf([...Array(this.maxDoc).keys()].map(blockOf));
    this.inverted.set(name, reader);
    return reader;
  }

  private compute(name: string, doc: number): { entry?: IndexedField } | undefined {
    const { mapping } = this.shard.index;
    const field = mapping.field(name);
    const computation = field && this.computationOf(field);
    if (!field || !computation) return undefined;
    const { script, key } = computation;
    const isEmitted = script !== undefined && key === undefined && !computation.derive;
    const builder = new DocumentBuilder({ identity: this.stored(doc), lookup: mapping, ignored: new Set() });
    for (const value of this.valuesOf(field, computation, doc)) {
      try {
        // A script gives a date in milliseconds, whatever the field's format.
        if (isEmitted && field.kind === 'date' && isNumber(value)) builder.addValue(name, numberValue(value));
        else computation.index(value, builder);
      } catch (error) {
        // A value of the source that does not suit the type is passed over.
        if (asEngineError(error) && isEmitted && !script.continuesOnError) throw error;
      }
    }
    const entry = builder.fields.get(name);
    if (field.kind !== 'geo_point') (entry?.values as OrderedValue[] | undefined)?.sort(compareValues);
    return { entry };
  }

  private valuesOf(field: FieldType, { script, key, constant, derive }: Computation, doc: number): Json[] {
    if (constant !== undefined) return constant === null ? [] : [constant];
    if (!script) return pairedIfPoint(field, valuesAtPath(this.stored(doc).source, field.name));
    const emitted = this.emitted(field.name, script, doc);
    if (key === undefined) return derive?.(emitted) ?? emitted;
    return pairedIfPoint(
      field,
      emitted.filter(isObject).flatMap((values) => valuesAtPath(values, key)),
    );
  }

  private emitted(name: string, script: NonNullable<Computation['script']>, doc: number): Json[] {
    const { shard, underWay } = this;
    if (underWay.includes(name))
      throw illegalArgument(
        `Cyclic dependency detected while resolving runtime fields: ${[...underWay, name].join(' -> ')}`,
      );
    const emit =
      this.emitters.get(script) ?? bindEmitter(parseScript(script.json, shard.node), script.emits, name, shard);
    this.emitters.set(script, emit);
    underWay.push(name);
    try {
      return emit(doc);
    } catch (error) {
      if (asEngineError(error) && script.continuesOnError) return [];
      throw error;
    } finally {
      underWay.pop();
    }
  }
}

/** The shard with the values of the fields that `computationOf` picks. */
export function computing(shard: ShardContext, computationOf: ComputationOf): ShardContext {
  const { reader } = shard;
  return new ComputedReader(reader instanceof ComputedReader ? reader.inner : reader, shard, computationOf).shard;
}

/** The shard with the values of its mapping's computed fields. */
export function withComputedFields(shard: ShardContext): ShardContext {
  return shard.index.mapping.hasComputedFields ? computing(shard, (field) => field.computed) : shard;
}
