import { illegalArgument } from '../../errors.js';
import { type JsonObject, entriesOf, isObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { javaText } from '../errors.js';
import { ANALYZER_PARAMETERS, analyzersOf } from './analyzers.js';
import { KEYWORD_ANALYZER } from './keyword.js';
import { differs, oneOf } from './parameters.js';
import { analysedField } from './text-indexing.js';
import { ANALYSED_PARAMETERS } from './text.js';
import type { TypeSpec } from './type-spec.js';

const INDEX_MODES = ['analyzed', 'not_analyzed', 'no'];
const UNANALYSED = {
  indexAnalyzer: KEYWORD_ANALYZER,
  searchAnalyzer: KEYWORD_ANALYZER,
  searchQuoteAnalyzer: KEYWORD_ANALYZER,
};

/** The one type for text and keywords before 5.0. */
export const string: TypeSpec = {
  kind: 'text',
  feedsAll: true,
  parameters: {
    ...ANALYSED_PARAMETERS,
    ...ANALYZER_PARAMETERS,
    index: {
      read: oneOf(INDEX_MODES, (value, { name }) => `Wrong value for index [${value}] for field [${name}]`),
      fallback: 'analyzed',
      conflict: differs('index'),
    },
    index_name: { read: javaText, conflict: 'has different index_name' },
  },
  build(site) {
    const { index, index_name: indexName } = site.params;
    const renamed = {
      ...site,
      name: String(indexName ?? site.name),
      params: { ...site.params, index: index !== 'no' },
    };
    return {
      ...analysedField(renamed, index === 'analyzed' ? analyzersOf(site) : UNANALYSED),
      name: renamed.name,
      searchable: index !== 'no',
      aggregatable: index !== 'no',
    };
  },
};

/** 5.x turns a `string` field into `text` or `keyword`. */
export function upgradeString(name: string, definition: JsonObject, node: Node): JsonObject {
  const { index = 'analyzed', norms, omit_norms: omitNorms, fielddata } = definition;
  if (!INDEX_MODES.includes(javaText(index))) {
    throw illegalArgument(
      `Can't parse [index] value [${javaText(index)}] for field [${name}], expected [no], [not_analyzed] or [analyzed]`,
    );
  }
  node.deprecate(`The [string] field is deprecated, please use [text] or [keyword] instead on [${name}]`);
  const isText = index === 'analyzed';
  const upgraded = newObject(entriesOf(definition));
  return Object.assign(upgraded, {
    type: isText ? 'text' : 'keyword',
    index: index !== 'no',
    norms: isObject(norms) ? norms.enabled : omitNorms === undefined ? norms : javaText(omitNorms) === 'false',
    omit_norms: undefined,
    fielddata: isText && fielddata !== undefined ? !isObject(fielddata) || fielddata.format !== 'disabled' : undefined,
  });
}
