import { type EngineError, parsingError } from '../errors.js';
import { mapItems } from './cursor.js';
import { ObjectReader, tokenName } from './object-reader.js';
import { asBoolean, asInteger, asLong, asNumber, asText } from './tokens.js';
import { type Json, type JsonObject, type JsonScalar, isObject, isScalar } from './value.js';

/** What a parser says of a key that it has no branch for. A text is the reason of a `parsing_exception`. */
export type Complaint = (key: string, token: string, value: Json) => string | EngineError;

export interface TokenStyle {
  /** The parser does not look at the token first, so an array in place of a number fails as a conversion. */
  takesAnyToken?: boolean;
}

/**
 * Reads an object for which the server has a hand-written loop over tokens. Such a loop goes by the kind of token
 * and then by the key, so a known key with the wrong kind of value gets the same complaint as an unknown one.
 */
export class TokenReader extends ObjectReader {
  constructor(
    json: Json | undefined,
    owner: string,
    private readonly complaint: Complaint,
    readonly style: TokenStyle = {},
  ) {
    super(json, owner);
  }

  /** A string, a number or a boolean, as it stands. */
  scalar(key: string): JsonScalar | undefined {
    const value = this.raw(key);
    if (value === undefined || isScalar(value)) return value;
    throw this.unknownKey(key);
  }

  override string(key: string): string | undefined {
    return this.converted(key, asText);
  }

  override number(key: string): number | undefined {
    return this.converted(key, asNumber);
  }

  override integer(key: string): number | undefined {
    return this.converted(key, asInteger);
  }

  override long(key: string): number | undefined {
    return this.converted(key, asLong);
  }

  override boolean(key: string): boolean | undefined {
    return this.converted(key, asBoolean);
  }

  override object(key: string): JsonObject | undefined {
    const value = this.raw(key);
    if (value === undefined || isObject(value)) return value;
    throw this.unknownKey(key);
  }

  array(key: string): Json[] | undefined {
    const value = this.raw(key);
    if (value === undefined || Array.isArray(value)) return value;
    throw this.unknownKey(key);
  }

  override strings(key: string): string[] | undefined {
    const value = this.raw(key);
    return isScalar(value) ? [String(value)] : this.texts(key);
  }

  /** An array of strings, where a single one will not do. */
  texts(key: string): string[] | undefined {
    const items = this.array(key);
    return items && mapItems(items, (item) => asText(item, this.source));
  }

  override unknownKey(key: string): EngineError {
    const value = this.raw(key) ?? null;
    const complaint = this.complaint(key, tokenName(value), value);
    return typeof complaint === 'string' ? parsingError(complaint) : complaint;
  }

  override wrongToken(key: string): EngineError {
    return this.unknownKey(key);
  }

  private converted<T>(key: string, convert: (value: Json, body: Json) => T): T | undefined {
    const value = this.style.takesAnyToken ? this.raw(key) : this.scalar(key);
    return value === undefined ? undefined : convert(value, this.source);
  }
}
