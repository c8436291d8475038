import type { Trait } from '../dialects/trait.js';
import { EngineError, contentParseError, illegalArgument, parsingError } from '../errors.js';
import { moveTo } from '../json/cursor.js';
import { parseDecimal, tokenName } from '../json/object-reader.js';
import { numberFormatError } from '../json/tokens.js';
import { type Json, isNumber, isScalar, numberValue } from '../json/value.js';
import type { Node } from '../node/node.js';
import { DeclaredReader } from '../rest/declared-reader.js';
import { type Script, parseScript } from '../scripting/script.js';
import type { Site } from './aggregation.js';

/** Reads the body of an aggregation. Every option is given with its check, whose error the server wraps. */
export class Options extends DeclaredReader {
  /** With a `complaint`, it acts as one of the older parsers, which let the error of an option through as it is. */
  constructor(
    body: Json | undefined,
    owner: string,
    node: Node,
    private readonly complaint?: (token: string, key: string) => string,
  ) {
    super(body, owner, node);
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
    return new Options(body, site.type, site.node, complaint);
  }

  /** For those among the older parsers that word it as an unexpected token. */
  static unexpected(body: Json, site: Site): Options {
    return Options.tokenized(body, site, (token, key) => `Unexpected token ${token} [${key}] in [${site.name}]`);
  }

  get isTokenized(): boolean {
    return this.complaint !== undefined;
  }

  /** Whether the era knows an option. Where it does not, the option stays unread, and `finish` rejects it. */
  knows(era: Trait<boolean>): boolean {
    return this.node.dialect.get(era);
  }

  override within<T>(key: string, work: () => T): T {
    return this.complaint ? work() : super.within(key, work);
  }

  override unknownKey(key: string): EngineError {
    return this.complaint ? this.wrongToken(key) : super.unknownKey(key);
  }

  override wrongToken(key: string): EngineError {
    if (!this.complaint) return super.wrongToken(key);
    moveTo(this.source, key);
    return parsingError(this.complaint(tokenName(this.source[key] ?? null), key));
  }

  /** Refuses a required option, which the server only checks once it has them all. */
  failToBuild(reason: string): never {
    throw contentParseError(
      `Failed to build [${this.owner}] after last required field arrived`,
      illegalArgument(reason),
    );
  }

  /** An integer of at least `least`. */
  atLeast(key: string, least: number, complaint: (value: number) => string): number | undefined {
    const value = this.integer(key);

    return value !== undefined && value < least ? this.fail(key, complaint(value)) : value;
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
