import type { TokenStream } from '../../analysis/analyzer.js';
import { type JsonObject } from '../../json/value.js';
import type { FieldValue, IndexedField, OrderedValue } from '../../store/reader.js';
import { compareValues } from '../../store/value-order.js';
import type { FieldLookup } from '../field-type.js';
import { TextEntry, type TextOptions, checkTermLength } from './text-entry.js';

/** A document about to be indexed. */
export interface DocumentIdentity {
  id: string;
  type: string;
  routing?: string;
  /** The `parent` parameter of the eras with `_parent`. */
  parent?: string;
  /** The dynamic template that a bulk request names for a path. */
  dynamicTemplates?: JsonObject;
  /** Errors take their positions from it. */
  source?: JsonObject;
}

/** What the root and the nested objects of one document share. */
export interface DocumentScope {
  readonly identity: DocumentIdentity;
  readonly lookup: FieldLookup;
  /** The fields whose malformed values were left out. */
  readonly ignored: Set<string>;
}

/** Collects the fields of one unit of the index. */
export class DocumentBuilder {
  readonly fields = new Map<string, IndexedField>();
  private readonly finishers: (() => void)[] = [];

  constructor(readonly scope: DocumentScope) {}

  addValue(name: string, value: FieldValue): void {
    const entry = this.entry(name);
    if (entry.values) entry.values.push(value);
    else entry.values = [value];
  }

  addStored(name: string, value: FieldValue): void {
    (this.entry(name).stored ??= []).push(value);
  }

  /** A value that is one term. */
  addTerm(name: string, term: string, options: { frequencies?: boolean; norms?: boolean } = {}): void {
    checkTermLength(name, term);
    const entry = this.entry(name);
    const last = entry.tokens?.at(-1);
    const startOffset = last ? last.endOffset : 0;
    const token = { term, position: last ? last.position + 1 : 0, startOffset, endOffset: startOffset + term.length };
    if (entry.tokens) entry.tokens.push(token);
    else entry.tokens = [token];
    entry.omitFrequencies = !options.frequencies;
    if (!options.norms || last) return;
    const { tokens } = entry;
    this.whenComplete(
      () => (entry.length = options.frequencies ? tokens.length : new Set(tokens.map((each) => each.term)).size),
    );
  }

  addKeyword(name: string, term: string): void {
    this.addTerm(name, term);
    this.addValue(name, term);
  }

  addText(name: string, text: string, stream: TokenStream, options: TextOptions): void {
    const existing = this.fields.get(name);
    const entry = existing instanceof TextEntry ? existing : new TextEntry(name, options);
    this.fields.set(name, entry);
    entry.append(text, stream);
  }

  /** The strings that a text or keyword field was given. */
  textsOf(name: string): string[] {
    const entry = this.fields.get(name);
    return entry instanceof TextEntry
      ? entry.texts
      : (entry?.values ?? []).filter((value) => typeof value === 'string');
  }

  /** For a field that needs the document's other fields. */
  whenComplete(finisher: () => void): void {
    this.finishers.push(finisher);
  }

  finish(): Map<string, IndexedField> {
    for (const finisher of this.finishers) finisher();
    for (const [name, entry] of this.fields) {
      if (entry instanceof TextEntry || !entry.values || entry.values.length < 2) continue;
      if (typeof entry.values[0] === 'object') continue;
      const values = entry.values as OrderedValue[];
      // Doc values keep strings and addresses as a set, and numbers with their repeats.
      const isSet = typeof values[0] === 'string' || this.scope.lookup.field(name)?.kind === 'ip';
      entry.values = (isSet ? [...new Set(values)] : values).sort(compareValues);
    }
    return this.fields;
  }

  private entry(name: string): IndexedField {
    let entry = this.fields.get(name);
    if (!entry) this.fields.set(name, (entry = { tokens: undefined, values: undefined, omitFrequencies: undefined }));
    return entry;
  }
}
