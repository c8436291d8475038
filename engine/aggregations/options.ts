import type { Trait } from '../dialects/trait.js';
import { OPTION_ERROR_STYLE } from '../dialects/traits/aggregations.js';
import { EngineError, asEngineError, contentParseError, illegalArgument, parsingError } from '../errors.js';
import { type ReaderErrors, parseDecimal, tokenName } from '../json/object-reader.js';
import { type Json, isNumber, isScalar, numberValue } from '../json/value.js';
import type { Node } from '../node/node.js';
import { type Script, parseScript } from '../scripting/script.js';
import { DeclaredReader } from '../search/declared-reader.js';
import type { Site } from './aggregation.js';
import { numberFormatError } from './errors.js';

const MAX_INT = 2 ** 31 - 1;

function wrongToken(node: Node, reason: string): EngineError {
  return node.dialect.get(OPTION_ERROR_STYLE) === 'parsing' ? illegalArgument(reason) : contentParseError(reason);
}

/** Reads the body of an aggregation. Every option is given with its check, whose error the server wraps. */
export class Options extends DeclaredReader {
  /** The older parsers let the error of an option through as it is. */
  readonly isTokenized: boolean;

  constructor(body: Json | undefined, owner: string, node: Node, errors?: ReaderErrors) {
    super(body, owner, node, errors);
    this.isTokenized = errors !== undefined;
  }

  static of(body: Json, site: Site, owner = site.type): Options {
    return new Options(body, owner, site.node);
  }

  /** For the older parsers, which name the token and the aggregation that they stumble over. */
  static tokenized(
    body: Json,
    site: Site,
    complaint = (token: string, key: string): string => `Unknown key for a ${token} in [${site.name}]: [${key}].`,
  ): Options {
    const options: Options = new Options(body, site.type, site.node, {
      unknownKey(key) {
        const token = tokenName(options.source[key] ?? null);
        return parsingError(complaint(token, key));
      },
    });
    return options;
  }

  /** For those among the older parsers that word it as an unexpected token. */
  static unexpected(body: Json, site: Site): Options {
    return Options.tokenized(body, site, (token, key) => `Unexpected token ${token} [${key}] in [${site.name}]`);
  }

  /** Whether the era knows an option. Where it does not, the option stays unread, and `finish` rejects it. */
  knows(era: Trait<boolean>): boolean {
    return this.node.dialect.get(era);
  }

  override raw(key: string): Json | undefined {
    const value = super.raw(key);
    if (value !== null) return value;
    throw wrongToken(this.node, `[${this.owner}] ${key} doesn't support values of type: VALUE_NULL`);
  }

  /** For the few options that may be `null`. */
  nullable(key: string): Json | undefined {
    return super.raw(key) ?? undefined;
  }

  /** Converts an option of any form. */
  parsed<T>(key: string, convert: (value: Json) => T): T | undefined {
    const value = this.raw(key);
    return value === undefined ? undefined : this.within(key, () => convert(value));
  }

  /** Runs a check or a conversion of an option. */
  within<T>(key: string, work: () => T): T {
    if (this.isTokenized) return work();
    try {
      return work();
    } catch (thrown) {
      const type = this.node.dialect.get(OPTION_ERROR_STYLE) === 'parsing' ? 'parsing' : 'x_content_parse';
      const reason = `[${this.owner}] failed to parse field [${key}]`;
      throw new EngineError(400, `${type}_exception`, reason, { causedBy: asEngineError(thrown) });
    }
  }

  /** Refuses a required option, which the server only checks once it has them all. */
  failToBuild(reason: string): never {
    throw contentParseError(
      `Failed to build [${this.owner}] after last required field arrived`,
      illegalArgument(reason),
    );
  }

  /** Refuses an option's value. */
  fail(key: string, reason: string | EngineError): never {
    return this.within(key, () => {
      throw typeof reason === 'string' ? illegalArgument(reason) : reason;
    });
  }

  override number(key: string): number | undefined {
    const value = this.raw(key);
    return typeof value === 'string' ? this.within(key, () => toNumber(value)) : super.number(key);
  }

  override integer(key: string): number | undefined {
    const value = super.integer(key);
    if (value === undefined || Math.abs(value) <= MAX_INT) return value;
    return this.fail(key, `Numeric value (${value}) out of range of int`);
  }

  /** An integer of at least `least`. */
  atLeast(key: string, least: number, complaint: (value: number) => string): number | undefined {
    const value = this.integer(key);

    return value !== undefined && value < least ? this.fail(key, complaint(value)) : value;
  }

  /** An option that takes a string and nothing else. */
  text(key: string): string | undefined {
    const value = this.raw(key);
    if (value === undefined || typeof value === 'string') return value;
    const reason = `[${this.owner}] ${key} doesn't support values of type: ${tokenName(value)}`;
    throw wrongToken(this.node, reason);
  }

  script(key = 'script'): Script | undefined {
    return this.parsed(key, (value) => parseScript(value, this.node));
  }

  /** Reads an option that is an object of further options. */
  nested<T>(key: string, read: (options: Options) => T, owner = key): T | undefined {
    const value = this.object(key);
    return value && this.within(key, () => readAll(new Options(value, owner, this.node), read));
  }
}

export function readAll<T>(options: Options, read: (options: Options) => T): T {
  const result = read(options);
  options.finish();
  return result;
}

export function toText(value: Json | undefined): string {
  if (isScalar(value)) return String(value);
  throw illegalArgument(`Can't get text on a ${tokenName(value ?? null)}`);
}

export function toNumber(value: Json): number {
  if (isNumber(value)) return numberValue(value);
  if (!isScalar(value)) throw illegalArgument(`Current token (${tokenName(value)}) not numeric`);
  const parsed = parseDecimal(String(value));
  if (parsed === undefined) throw numberFormatError(String(value));
  return parsed;
}
