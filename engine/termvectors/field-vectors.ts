import type { Analyzer } from '../analysis/analyzer.js';
import { KEYWORD_ANALYZER } from '../analysis/analyzers/keyword.js';
import { ARTIFICIAL_KEYWORD_VECTORS, HIDDEN_FIELDS_STORE_VECTORS } from '../dialects/traits/termvectors.js';
import { type JsonObject, isScalar } from '../json/value.js';
import { TextEntry } from '../mapping/documents/text-entry.js';
import type { FieldType } from '../mapping/field-type.js';
import type { Node } from '../node/node.js';
import { valuesAtPath } from '../search/fetch/hit-source.js';
import type { DocumentBlock } from '../store/document-table.js';
import type { Index } from '../store/index.js';
import type { IndexedDocument, IndexedToken } from '../store/reader.js';
import type { TermVectorsRequest } from './request.js';

/** The tokens of one field of one document, and what is known of them besides their terms. */
export interface FieldVector {
  tokens: readonly IndexedToken[];
  positions: boolean;
  offsets: boolean;
  payloads: boolean;
}

const HIDDEN_SUB_FIELD = /\._index_(phrase|prefix)$/;

function isAnalysed(field: FieldType | undefined): field is FieldType {
  return (
    field !== undefined &&
    field.searchable &&
    !field.name.startsWith('_') &&
    ['text', 'keyword'].includes(field.kind) &&
    field.type !== 'join'
  );
}

function storedOption(field: FieldType, node: Node): string | undefined {
  if (HIDDEN_SUB_FIELD.test(field.name) && !node.dialect.get(HIDDEN_FIELDS_STORE_VECTORS)) return undefined;
  const option = field.params.term_vector;
  return typeof option === 'string' && option !== 'no' ? option : undefined;
}

/** A vector that is made for the request has no payloads. */
function generated(tokens: readonly IndexedToken[]): FieldVector {
  return { tokens, positions: true, offsets: true, payloads: false };
}

function analyse(
  field: FieldType,
  texts: readonly string[],
  analyzer: Analyzer,
  positionGap = analyzer.positionIncrementGap,
): FieldVector {
  const options = { positionGap, offsetGap: analyzer.offsetGap ?? 1 };
  const entry = new TextEntry(field.name, {
    ...options,
    norms: false,
    frequencies: true,
    positions: false,
    discountOverlaps: true,
    checkOffsets: false,
  });
  for (const text of texts) entry.append(text, analyzer.analyze(text));
  return generated(entry.tokens);
}

/** Analyses the values with the request's analyzer for the field, or else with its own. */
function reanalyse(field: FieldType, texts: readonly string[], request: TermVectorsRequest, index: Index): FieldVector {
  const { analysis } = index;
  const name = request.analyzers?.get(field.name);
  if (name !== undefined) return analyse(field, texts, analysis.analyzer(name) ?? analysis.defaultAnalyzer);
  if (field.kind === 'keyword') {
    const normalizer =
      typeof field.params.normalizer === 'string' ? analysis.normalizer(field.params.normalizer) : undefined;
    return analyse(field, texts, normalizer ?? KEYWORD_ANALYZER);
  }
  const gap = Number(field.params.position_increment_gap ?? -1);
  return analyse(field, texts, field.indexAnalyzer ?? analysis.defaultAnalyzer, gap < 0 ? undefined : gap);
}

function selectedFields(patterns: readonly string[], index: Index): FieldType[] {
  const names = new Set(patterns.flatMap((pattern) => index.mapping.fieldNames(pattern)));
  return [...names]
    .map((name) => index.mapping.field(name))
    .filter(isAnalysed)
    .filter((field) => names.has(field.name));
}

function sourceTexts(field: FieldType, source: JsonObject | undefined): string[] {
  return valuesAtPath(source, field.sourcePath).filter(isScalar).map(String);
}

/** The vectors that the mapping stores, and those of the other fields that the request names. */
export function vectorsOfStored(
  { stored, documents }: DocumentBlock,
  request: TermVectorsRequest,
  index: Index,
  node: Node,
): Map<string, FieldVector> {
  const root = documents[documents.length - 1];
  const vectors = new Map<string, FieldVector>();
  const wanted = request.fields && selectedFields(request.fields, index);
  for (const field of wanted ?? selectedFields([...root.fields.keys()], index)) {
    const option = storedOption(field, node);
    const indexed = root.fields.get(field.name);
    if (option === undefined && !wanted) continue;
    if (option === undefined || request.analyzers?.has(field.name)) {
      vectors.set(
        field.name,
        reanalyse(field, indexed?.stored?.map(String) ?? sourceTexts(field, stored.source), request, index),
      );
    } else if (indexed?.tokens) {
      const [positions, offsets, payloads] = ['positions', 'offsets', 'payloads'].map((detail) =>
        option.includes(detail),
      );
      vectors.set(field.name, { tokens: indexed.tokens, positions, offsets, payloads });
    }
  }
  return vectors;
}

function indexedTexts(root: IndexedDocument, name: string): string[] {
  const field = root.fields.get(name);
  return field instanceof TextEntry ? field.texts : (field?.tokens ?? []).map(({ term }) => term);
}

/** The vectors of a document that is not in the index. Fields that are not mapped yet have none. */
export function vectorsOfArtificial(
  source: JsonObject,
  request: TermVectorsRequest,
  index: Index,
  node: Node,
): Map<string, FieldVector> {
  const { documents } = index.mapping.parseDocument({
    id: '_id_for_tv_api',
    type: request.type ?? '_doc',
    routing: request.routing,
    source,
  });
  const root = documents[documents.length - 1];
  const fields = selectedFields(request.fields ?? [...root.fields.keys()], index).filter(
    (field) => field.kind === 'text' || node.dialect.get(ARTIFICIAL_KEYWORD_VECTORS),
  );
  return new Map(fields.map((field) => [field.name, reanalyse(field, indexedTexts(root, field.name), request, index)]));
}
