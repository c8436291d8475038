// OpenSearch's `flat_object`: each leaf of an object is a keyword, of the field as a whole and of its own path.
import {
  HAS_FLAT_OBJECT,
  KEYWORDS_SCORE_CONSTANTLY,
  FLAT_OBJECTS_KNOW_PATHS,
} from '../../dialects/traits/opensearch.js';
import { illegalArgument, parsingError, unsupported } from '../../errors.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, entriesOf, isObject } from '../../json/value.js';
import type { DocumentBuilder } from '../documents/document-builder.js';
import { javaText } from '../errors.js';
import type { FieldType, FieldUse } from '../field-type.js';
import { KEYWORD_ANALYZER } from './keyword.js';
import type { FieldBehaviour, FieldSite, TypeSpec } from './type-spec.js';

/** The server's answers to these show how it keeps paths and values in one term. */
const LACKING_USES: readonly FieldUse[] = ['aggregation', 'script', 'fuzzy'];

function addLeaves(root: string, path: string, value: Json, document: DocumentBuilder): void {
  if (Array.isArray(value)) for (const item of value) addLeaves(root, path, item, document);
  else if (isObject(value))
    for (const [key, child] of entriesOf(value)) addLeaves(root, `${path}.${key}`, child, document);
  else if (value !== null) {
    const text = String(value);
    document.addTerm(`${root}._value`, text);
    document.addTerm(`${root}._valueAndPath`, `${path}=${text}`);
    for (const field of [root, path]) document.addValue(field, text);
  }
}

function fieldAt(name: string, { name: root, type, params, context }: FieldSite): FieldType {
  const isRoot = name === root;
  const terms = isRoot
    ? { field: `${root}._value`, prefix: '' }
    : { field: `${root}._valueAndPath`, prefix: `${name}=` };
  const refusal = (): Error =>
    illegalArgument(`Field [${name}] of type [${type}] does not support doc_value in root field`);
  return {
    name,
    type,
    kind: 'keyword',
    params,
    // The `fields` option gives the whole object for any path.
    sourcePath: root,
    searchable: false,
    scansValues: true,
    aggregatable: false,
    stored: false,
    hasPositions: false,
    keyed: context.node.dialect.get(KEYWORDS_SCORE_CONSTANTLY) ? undefined : terms,
    searchAnalyzer: KEYWORD_ANALYZER,
    searchQuoteAnalyzer: KEYWORD_ANALYZER,
    parseValue: javaText,
    formatValue: String,
    formatStored: String,
    requireFieldData() {
      if (isRoot) throw refusal();
    },
    checkUse(use) {
      if (isRoot && use === 'aggregation') throw refusal();
      const isUnsure = use === 'exists' && !isRoot && !context.node.dialect.get(FLAT_OBJECTS_KNOW_PATHS);
      if (isUnsure || LACKING_USES.includes(use)) throw unsupported(`this use of a [flat_object] field: ${use}`);
    },
  };
}

function build(site: FieldSite): FieldBehaviour {
  const { name } = site;
  return {
    ...fieldAt(name, site),
    fieldBelow: (path) => fieldAt(path, site),
    index(value, document) {
      if (value !== null && !isObject(value))
        throw parsingError(`[${name}] unexpected token [${tokenName(value)}] in flat_object field value`);
      addLeaves(name, name, value, document);
    },
  };
}

export const flatObject: TypeSpec = {
  kind: 'keyword',
  when: HAS_FLAT_OBJECT,
  isUndeclared: true,
  refusesMultiFields: true,
  parameters: {},
  build,
};
