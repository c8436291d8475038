import { UNKNOWN_FIELD_SUFFIX } from '../dialects/traits/analysis.js';
import { CONTENT_PARSE_ERRORS, SUGGESTS_FIELDS } from '../dialects/traits/indices.js';
import { asEngineError, contentParseError, EngineError, illegalArgument } from '../errors.js';
import { ObjectReader } from '../json/object-reader.js';
import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import { similarNames } from '../rest/did-you-mean.js';

const ROOT_CAUSE_TYPES = ['x_content_parse_exception', 'parsing_exception', 'parse_exception'];

/** The error for a key that a body does not declare. `known` are those that it does. */
export function unknownField(node: Node, owner: string, key: string, known: Iterable<string>): EngineError {
  const similar = node.dialect.get(SUGGESTS_FIELDS) ? similarNames(key, known) : [];
  const advice = ` did you mean ${similar.length > 1 ? 'any of ' : ''}[${similar.join(', ')}]?`;
  const reason = `[${owner}] unknown field [${key}]${similar.length > 0 ? advice : node.dialect.get(UNKNOWN_FIELD_SUFFIX)}`;
  return node.dialect.get(CONTENT_PARSE_ERRORS) ? contentParseError(reason) : illegalArgument(reason);
}

/** Reads a body of the kind whose every field the server declares, with the errors of that kind. */
export class DeclaredFields extends ObjectReader {
  private readonly declared = new Set<string>();

  constructor(
    json: Json | undefined,
    owner: string,
    private readonly node: Node,
  ) {
    super(json, owner, { invalid: node.dialect.get(CONTENT_PARSE_ERRORS) ? contentParseError : illegalArgument });
  }

  override raw(key: string): Json | undefined {
    this.declared.add(key);
    return super.raw(key);
  }

  override finish(): void {
    for (const [key] of this.takeRest()) throw unknownField(this.node, this.owner, key, this.declared);
  }

  /** Runs what makes sense of one field's value, and names the field in any error of it. */
  within<T>(key: string, parse: () => T): T {
    try {
      return parse();
    } catch (thrown) {
      const cause = asEngineError(thrown);
      const rootCauses = cause.details.rootCauses ?? (ROOT_CAUSE_TYPES.includes(cause.type) ? [cause] : undefined);
      const type = this.node.dialect.get(CONTENT_PARSE_ERRORS) ? 'x_content_parse_exception' : 'parsing_exception';
      throw new EngineError(400, type, `[${this.owner}] failed to parse field [${key}]`, {
        causedBy: cause,
        rootCauses,
      });
    }
  }
}
