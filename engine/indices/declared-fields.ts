import { UNKNOWN_FIELD_SUFFIX } from '../dialects/traits/analysis.js';
import { asEngineError, contentParseError, EngineError } from '../errors.js';
import { ObjectReader } from '../json/object-reader.js';
import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';

const ROOT_CAUSE_TYPES = ['x_content_parse_exception', 'parsing_exception', 'parse_exception'];

/** Reads a body of the kind whose every field the server declares, with the errors of that kind. */
export class DeclaredFields extends ObjectReader {
  constructor(json: Json | undefined, owner: string, node: Node) {
    super(json, owner, {
      invalid: contentParseError,
      unknownKey: (key) =>
        contentParseError(`[${owner}] unknown field [${key}]${node.dialect.get(UNKNOWN_FIELD_SUFFIX)}`),
    });
  }

  /** Runs what makes sense of one field's value, and names the field in any error of it. */
  within<T>(key: string, parse: () => T): T {
    try {
      return parse();
    } catch (thrown) {
      const cause = asEngineError(thrown);
      const rootCauses = cause.details.rootCauses ?? (ROOT_CAUSE_TYPES.includes(cause.type) ? [cause] : undefined);
      const reason = `[${this.owner}] failed to parse field [${key}]`;
      throw new EngineError(400, 'x_content_parse_exception', reason, { causedBy: cause, rootCauses });
    }
  }
}
