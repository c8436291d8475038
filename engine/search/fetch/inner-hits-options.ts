import { SECOND_LEVEL_COLLAPSE } from '../../dialects/traits/search.js';
import { contentParseError, parsingError } from '../../errors.js';
import { type Json, entriesOf } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { InnerHitsDefinition } from '../query.js';
import { type HitOptions, readHitOptions } from '../request/hit-options.js';

export interface InnerHitsOptions extends HitOptions {
  name?: string;
  /** The second level of a collapse. */
  collapseField?: string;
}

export function parseInnerHitsOptions(json: Json, node: Node): InnerHitsOptions {
  const reader = declaredReader(json, 'inner_hits', node);
  const options = { name: reader.text('name'), ...readHitOptions(reader, node) };
  const collapse = node.dialect.get(SECOND_LEVEL_COLLAPSE) ? reader.object('collapse') : undefined;
  // The joining query's own `ignore_unmapped` overrides this one.
  reader.boolean('ignore_unmapped');
  reader.finish();
  if ((options.from ?? 0) < 0) reader.fail('from', 'illegal from value, at least 0 or higher');
  if ((options.size ?? 0) < 0) reader.fail('size', 'illegal size value, at least 0 or higher');
  if (!collapse) return options;
  if (entriesOf(collapse).length !== 1 || typeof collapse.field !== 'string')
    throw contentParseError(
      '[inner_hits] failed to parse field [collapse]',
      parsingError('Invalid token in the inner collapse'),
    );
  return { ...options, collapseField: collapse.field };
}

/** A query keeps the options of its inner hits unread. Their faults are those of the request, and not of a shard. */
export function checkInnerHits(definitions: readonly InnerHitsDefinition[], node: Node): void {
  for (const { options, children } of definitions) {
    parseInnerHitsOptions(options, node);
    checkInnerHits(children, node);
  }
}
