import { DECLARED_ERROR_STYLE, SUGGESTS_FIELDS } from '../dialects/traits/errors.js';
import { EngineError, asEngineError, contentParseError, illegalArgument } from '../errors.js';
import { locate, moveTo, moveToNext, positionIn } from '../json/cursor.js';
import { ObjectReader, tokenName } from '../json/object-reader.js';
import { asBoolean, asInteger, asLong, asNumber, asText } from '../json/tokens.js';
import { type Json, isNumber, isObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { didYouMean } from './did-you-mean.js';

function declaredError(node: Node, reason: string): EngineError {
  return node.dialect.get(DECLARED_ERROR_STYLE) === 'parsing' ? illegalArgument(reason) : contentParseError(reason);
}

/** The error for a key that a body does not declare. `known` are those that it does. */
export function unknownField(node: Node, owner: string, key: string, known: Iterable<string>): EngineError {
  const suffix = node.dialect.get(DECLARED_ERROR_STYLE) === 'concise' ? '' : ', parser not found';
  const advice = node.dialect.get(SUGGESTS_FIELDS) ? didYouMean(key, known) : suffix;
  return declaredError(node, `[${owner}] unknown field [${key}]${advice}`);
}

/** A declared parser that is not on an object tries the next token of the body, and names that. */
export function notAnObject(node: Node, owner: string, body: Json): EngineError {
  return declaredError(node, `[${owner}] Expected START_OBJECT but was: ${moveToNext(body)}`);
}

const isText = (value: Json): boolean => typeof value === 'string';
export const isNumberOrText = (value: Json): boolean => isNumber(value) || isText(value);

/**
 * Reads an object for which the server has an `ObjectParser`. That declares each key with the tokens that it takes,
 * and wraps whatever the key's parser throws. A key is declared here by asking for it.
 */
export class DeclaredReader extends ObjectReader {
  private readonly declared = new Set<string>();

  constructor(
    json: Json | undefined,
    owner: string,
    readonly node: Node,
  ) {
    if (!isObject(json))
      throw declaredError(node, `[${owner}] Expected START_OBJECT but was: ${tokenName(json ?? null)}`);
    super(json, owner);
  }

  /** Adds keys to those that an unknown one may be a misspelling of. */
  declare(...keys: string[]): this {
    for (const key of keys) this.declared.add(key);
    return this;
  }

  /** Any value but `null`. */
  override raw(key: string): Json | undefined {
    const value = this.nullable(key);
    if (value === undefined && this.has(key)) throw this.wrongToken(key);
    return value;
  }

  /** For the few keys that may be `null`. */
  nullable(key: string): Json | undefined {
    this.declared.add(key);
    return super.raw(key) ?? undefined;
  }

  /** A string and nothing else, as most keys are declared. `string` also takes numbers and booleans. */
  override text(key: string): string | undefined {
    return this.parsed(key, String, isText);
  }

  override number(key: string): number | undefined {
    return this.parsed(key, asNumber, isNumberOrText);
  }

  override integer(key: string): number | undefined {
    return this.parsed(key, (value) => asInteger(value, this.source), isNumberOrText);
  }

  override long(key: string): number | undefined {
    return this.parsed(key, asLong, isNumberOrText);
  }

  override boolean(key: string): boolean | undefined {
    return this.parsed(key, asBoolean, (value) => typeof value === 'boolean' || isText(value));
  }

  override strings(key: string): string[] | undefined {
    return this.each(key, (item) => asText(item, this.source), isText);
  }

  /** Parses an object, or each object of an array. */
  objects<T>(key: string, parse: (item: Json) => T): T[] | undefined {
    return this.each(key, parse, isObject);
  }

  /** Parses each item of an array, or a value that `standsAlone`. */
  each<T>(key: string, parse: (item: Json) => T, standsAlone: (value: Json) => boolean): T[] | undefined {
    const parseItem = (item: Json, at: number, items: Json[]): T => {
      moveTo(items, at);
      if (!Array.isArray(item)) return parse(item);
      throw new EngineError(500, 'illegal_state_exception', 'expected value but got [START_ARRAY]');
    };
    return this.parsed(
      key,
      (value) => (Array.isArray(value) ? value.map(parseItem) : [parse(value)]),
      (value) => Array.isArray(value) || standsAlone(value),
    );
  }

  /** Names the key in any error. */
  override within<T>(key: string, work: () => T): T {
    try {
      return work();
    } catch (thrown) {
      const type = this.node.dialect.get(DECLARED_ERROR_STYLE) === 'parsing' ? 'parsing' : 'x_content_parse';
      throw new EngineError(400, `${type}_exception`, `[${this.owner}] failed to parse field [${key}]`, {
        causedBy: locate(asEngineError(thrown), this.source),
        position: positionIn(this.source),
      });
    }
  }

  /** Has `finish` demand the keys that the server passes to a constructor. */
  require(...keys: string[]): void {
    const missing = keys.filter((key) => !this.has(key));
    if (missing.length > 0) this.refuseAtEnd(illegalArgument(`Required [${missing.join(', ')}]`));
  }

  /** The error names the key, though the parser has gone on to the value. */
  override unknownKey(key: string): EngineError {
    moveTo(this.source, key, 'key');
    const error = locate(unknownField(this.node, this.owner, key, this.declared), this.source);
    moveTo(this.source, key);
    return error;
  }

  override wrongToken(key: string): EngineError {
    const token = tokenName(this.source[key] ?? null);
    return declaredError(this.node, `[${this.owner}] ${key} doesn't support values of type: ${token}`);
  }
}

export function declaredReader(json: Json | undefined, owner: string, node: Node): DeclaredReader {
  return new DeclaredReader(json, owner, node);
}

/** Converts a string of such an object, or gives the default of `convert`. */
export function declaredValue<T>(reader: DeclaredReader, key: string, convert: (text: string | undefined) => T): T {
  const text = reader.text(key);
  return reader.within(key, () => convert(text));
}
