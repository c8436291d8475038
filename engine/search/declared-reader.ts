import { OPTION_ERROR_STYLE } from '../dialects/traits/aggregations.js';
import { asEngineError, contentParseError, illegalArgument } from '../errors.js';
import { ObjectReader, type ReaderErrors } from '../json/object-reader.js';
import type { Json } from '../json/value.js';
import { Node } from '../node/node.js';
import { similarNames } from '../rest/did-you-mean.js';

/** The suggestion that later releases add to the complaint about an unknown name. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const similar = similarNames(name, candidates);
  if (similar.length === 0) return '';
  return ` did you mean ${similar.length > 1 ? 'any of ' : ''}[${similar.join(', ')}]?`;
}

/** Reads an object for which the server has a declarative parser, with that parser's errors. */
export class DeclaredReader extends ObjectReader {
  private readonly declared: Set<string>;

  constructor(
    json: Json | undefined,
    owner: string,
    readonly node: Node,
    errors?: ReaderErrors,
  ) {
    const declared = new Set<string>();
    const style = node.dialect.get(OPTION_ERROR_STYLE);
    const invalid = style === 'parsing' ? illegalArgument : contentParseError;
    const advice = (key: string): string => (style === 'concise' ? didYouMean(key, declared) : ', parser not found');
    super(
      json,
      owner,
      errors ?? { invalid, unknownKey: (key) => invalid(`[${owner}] unknown field [${key}]${advice(key)}`) },
    );
    this.declared = declared;
  }

  override raw(key: string): Json | undefined {
    this.declared.add(key);
    return super.raw(key);
  }
}

export function declaredReader(json: Json | undefined, owner: string, node: Node): DeclaredReader {
  return new DeclaredReader(json, owner, node);
}

/** Converts a string of such an object. The parser wraps what the conversion throws. */
export function declaredValue<T>(reader: ObjectReader, key: string, convert: (text: string | undefined) => T): T {
  const text = reader.string(key);
  try {
    return convert(text);
  } catch (error) {
    throw contentParseError(`[${reader.owner}] failed to parse field [${key}]`, asEngineError(error));
  }
}
