import { ACCEPTS_RETIRED_OPTIONS, HAS_LEGACY_SYNTAX, SPLITS_ON_WHITESPACE } from '../../../dialects/traits/queries.js';
import type { ObjectReader } from '../../../json/object-reader.js';
import type { Node } from '../../../node/node.js';
import { warnOfReplacedKey } from '../definition.js';

const IGNORED_SINCE_6 = {
  split_on_whitespace: 'This setting is ignored, the parser always splits on operator',
  auto_generate_phrase_queries:
    'This setting is ignored, use [type=phrase] instead to make phrase queries out of all text that is within query operators, or use explicitly quoted strings if you need finer-grained control',
};

function readSplittingOptions(reader: ObjectReader, node: Node): void {
  if (node.dialect.get(SPLITS_ON_WHITESPACE)) return;
  for (const [key, advice] of Object.entries(IGNORED_SINCE_6)) {
    if (reader.boolean(key) !== undefined) warnOfReplacedKey(node, key, advice);
  }
}

/** Options that are still read, and warned of, though they have no effect. */
export function readRetiredOptions(reader: ObjectReader, node: Node): { allFields: boolean } {
  const isSimple = reader.owner === 'simple_query_string';
  if (!isSimple && !node.dialect.get(ACCEPTS_RETIRED_OPTIONS)) return { allFields: false };
  for (const key of ['lowercase_expanded_terms', 'locale']) {
    if (reader.string(key) !== undefined) warnOfReplacedKey(node, key, 'Decision is now made by the analyzer');
  }
  const allFields = reader.boolean('all_fields');
  if (allFields !== undefined && !node.dialect.get(HAS_LEGACY_SYNTAX))
    warnOfReplacedKey(node, 'all_fields', `Set [${isSimple ? 'fields' : 'default_field'}] to \`*\` instead`);
  if (!isSimple) readSplittingOptions(reader, node);
  return { allFields: allFields ?? false };
}
