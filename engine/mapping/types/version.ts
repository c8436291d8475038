import { HAS_VERSION_TYPE } from '../../dialects/traits/field-types.js';
import { KEYWORD_ANALYZER } from './keyword.js';
import { COPY_TO, META } from './parameters.js';
import { textOf } from './source-values.js';
import type { TypeSpec } from './type-spec.js';

const NUMBER = '(?:0|[1-9]\\d*)';
const IDENTIFIER = `(?:${NUMBER}|\\d*[a-zA-Z-][0-9a-zA-Z-]*)`;
const SEMANTIC_VERSION = new RegExp(
  `^(${NUMBER}(?:\\.${NUMBER})*)(?:-(${IDENTIFIER}(?:\\.${IDENTIFIER})*))?(\\+[0-9a-zA-Z.-]*)?$`,
);

/** Marks within a sort key, in their order. The text of the version follows `END`. */
const [END, PRE_RELEASE, RELEASE, NEXT, NUMERIC, INVALID] = ['\x01', '\x02', '\x03', '\x04', '\x05', '~'];

/** A longer number is the greater, and any number is less than a word. */
function sortable(identifiers: string): string {
  const withLength = (digits: string): string => NUMERIC + String.fromCharCode(0x20 + digits.length) + digits;
  return identifiers
    .split('.')
    .map((identifier) => (/^\d+$/.test(identifier) ? withLength(identifier) : identifier))
    .join(NEXT);
}

/** A text that sorts by the precedence of Semantic Versioning. What is no version comes last, in alphabetical order. */
function sortKeyOf(version: string): string {
  const [, main, preRelease] = SEMANTIC_VERSION.exec(version) ?? [];
  if (main === undefined) return INVALID + END + version;
  return sortable(main) + (preRelease === undefined ? RELEASE : PRE_RELEASE + sortable(preRelease)) + END + version;
}

export const version: TypeSpec = {
  kind: 'keyword',
  when: HAS_VERSION_TYPE,
  parameters: { copy_to: COPY_TO, meta: META },
  build: ({ name }) => ({
    aggregatable: true,
    indexAnalyzer: KEYWORD_ANALYZER,
    sortKeyOf,
    formatValue: (key) => String(key).slice(String(key).indexOf(END) + 1),
    index(value, document) {
      if (value === null) return;
      document.addTerm(name, textOf(value));
      document.addValue(name, sortKeyOf(textOf(value)));
    },
  }),
};
