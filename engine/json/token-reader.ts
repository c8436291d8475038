import { type EngineError, parsingError } from '../errors.js';
import { mapItems, moveTo } from './cursor.js';
import { ObjectReader, tokenName } from './object-reader.js';
import { asBoolean, asInteger, asLong, asNumber, asText } from './tokens.js';
import { type Json, type JsonObject, type JsonScalar, isObject, isScalar } from './value.js';

/** What a parser says of a key that it has no branch for. A text is the reason of a `parsing_exception`. */
export type Complaint = (key: string, token: string, value: Json) => string | EngineError;

export interface TokenStyle {
  /** The parser does not look at the token first, so an array in place of a number fails as a conversion. */
  takesAnyToken?: boolean;
  /** The parser has no branch for `null` or for brackets, so it takes each item of an array for the key's value. */
  skipsBrackets?: boolean;
  /** It has a branch for brackets, and none for `null`. */
  skipsNulls?: boolean;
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
    return this.each(key, isScalar, (value) => value as JsonScalar);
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
    return this.each(key, isObject, (value) => value as JsonObject);
  }

  array(key: string): Json[] | undefined {
    const value = this.raw(key);
    if (value === null && this.style.skipsBrackets) return undefined;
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
    if (!Array.isArray(value) || !this.style.skipsBrackets) return this.complain(key, value);
    moveTo(value, 0);
    return this.complain(key, value[0] ?? value);
  }

  override wrongToken(key: string): EngineError {
    return this.unknownKey(key);
  }

  private converted<T>(key: string, convert: (value: Json, body: Json) => T): T | undefined {
    const accepts = (value: Json): boolean => this.style.takesAnyToken === true || isScalar(value);
    return this.each(key, accepts, (value) => convert(value, this.source));
  }

  /** Reads each token that the parser takes for the key's value, of which the last one counts. */
  private each<T>(key: string, accepts: (value: Json) => boolean, read: (value: Json) => T): T | undefined {
    const value = this.raw(key);
    if (value === undefined) return undefined;
    const readOne = (item: Json): T | undefined => {
      if (item === null && (this.style.skipsBrackets || this.style.skipsNulls)) return undefined;
      if (accepts(item)) return read(item);
      throw this.complain(key, item);
    };
    return Array.isArray(value) && this.style.skipsBrackets ? mapItems(value, readOne).at(-1) : readOne(value);
  }

  private complain(key: string, value: Json): EngineError {
    const complaint = this.complaint(key, tokenName(value), value);
    return typeof complaint === 'string' ? parsingError(complaint) : complaint;
  }
}
