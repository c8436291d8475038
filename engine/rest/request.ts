import { type Dialect } from '../dialects/dialect.js';
import { LENIENT_BOOLEANS_ARE_DEPRECATED, PARSING_IS_LENIENT } from '../dialects/traits/rest.js';
import { EngineError, illegalArgument, parseError, parsingError } from '../errors.js';
import { locate } from '../json/cursor.js';
import { parseBoolean, parseDecimal, tokenName } from '../json/object-reader.js';
import { parseJson } from '../json/parse.js';
import { type Json, type JsonObject, isObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { parseDuration } from '../node/units.js';

/** The server reads these when the headers of its response are already set. */
const READ_WITHOUT_WARNING = ['pretty', 'human'];

function notANumber(kind: string, name: string, value: string): EngineError {
  const cause = new EngineError(400, 'number_format_exception', `For input string: "${value}"`);
  return illegalArgument(`Failed to parse ${kind} parameter [${name}] with value [${value}]`, cause);
}

/** A routed request. Placeholders of the path and query parameters share one name space, as on the server. */
export class RestRequest {
  private parsedBody?: Json;

  constructor(
    readonly method: string,
    readonly path: string,
    readonly params: ReadonlyMap<string, string>,
    /** By lower-case name. */
    readonly headers: ReadonlyMap<string, string>,
    readonly bodyText: string,
    private readonly node: Node,
  ) {}

  get dialect(): Dialect {
    return this.node.dialect;
  }

  get hasBody(): boolean {
    return this.bodyText.trim() !== '';
  }

  string(name: string): string | undefined {
    return this.params.get(name);
  }

  /** A placeholder that every path of the route has. */
  part(name: string): string {
    const value = this.params.get(name);
    if (value === undefined) throw new Error(`the route of ${this.path} has no {${name}}`);
    return value;
  }

  /** A parameter without a value is true. */
  boolean(name: string): boolean | undefined {
    const value = this.params.get(name);
    if (value === undefined) return undefined;
    if (value === '' || value === 'true' || value === 'false') return value !== 'false';
    if (!this.node.dialect.get(PARSING_IS_LENIENT)) return parseBoolean(value);
    if (this.node.dialect.get(LENIENT_BOOLEANS_ARE_DEPRECATED) && !READ_WITHOUT_WARNING.includes(name)) {
      this.node.deprecate(`Expected a boolean [true/false] for request parameter [${name}] but got [${value}]`);
    }
    return !['0', 'off', 'no'].includes(value);
  }

  integer(name: string): number | undefined {
    const value = this.params.get(name);
    if (value === undefined) return undefined;
    if (!/^[+-]?\d+$/.test(value)) throw notANumber('int', name, value);
    return Number(value);
  }

  number(name: string): number | undefined {
    const value = this.params.get(name);
    if (value === undefined) return undefined;
    const parsed = parseDecimal(value);
    if (parsed === undefined) throw notANumber('float', name, value);
    return parsed;
  }

  /** In milliseconds. */
  duration(name: string): number | undefined {
    const value = this.params.get(name);
    return value === undefined ? undefined : parseDuration(value, name);
  }

  list(name: string): string[] | undefined {
    return this.params
      .get(name)
      ?.split(',')
      .filter((item) => item !== '');
  }

  /** With `isWhole`, nothing may follow the object. */
  optionalBody({ isWhole = false } = {}): JsonObject | undefined {
    if (!this.hasBody) return undefined;
    const body = parseJson(this.bodyText, { allowTrailing: !isWhole, positions: true });
    this.parsedBody = body;
    if (!isObject(body) && isWhole)
      throw parsingError(`Expected [START_OBJECT] but found [${tokenName(body)}]`).with({
        position: { line: 1, col: 1 },
      });
    if (!isObject(body)) throw parseError('request body must be an object');
    return body;
  }

  /** Gives an error of the body's parsers its line and column. */
  locate(error: EngineError): EngineError {
    return locate(error, this.parsedBody);
  }

  body(): JsonObject {
    const body = this.optionalBody();
    if (!body) throw parseError('request body is required');
    return body;
  }
}
