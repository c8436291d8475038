import { acceptsRetiredOptions, hasLegacySyntax } from '../../../dialects/traits/queries.js';
import { unsupported } from '../../../errors.js';
import type { ObjectReader } from '../../../json/object-reader.js';
import type { Node } from '../../../node/node.js';
import { warnOfReplacedKey } from '../definition.js';

/** Options that are still read, and warned of, though they have no effect. */
export function readRetiredOptions(reader: ObjectReader, node: Node): { allFields: boolean } {
  const isSimple = reader.owner === 'simple_query_string';
  if (!isSimple && !node.dialect.get(acceptsRetiredOptions)) return { allFields: false };
  for (const key of ['lowercase_expanded_terms', 'locale']) {
    if (reader.string(key) !== undefined) warnOfReplacedKey(node, key, 'Decision is now made by the analyzer');
  }
  const allFields = reader.boolean('all_fields');
  if (allFields !== undefined && !node.dialect.get(hasLegacySyntax))
    warnOfReplacedKey(node, 'all_fields', `Set [${isSimple ? 'fields' : 'default_field'}] to \`*\` instead`);
  if (!isSimple && reader.boolean('auto_generate_phrase_queries')) throw unsupported('[auto_generate_phrase_queries]');
  return { allFields: allFields ?? false };
}
