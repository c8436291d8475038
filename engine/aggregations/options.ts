import type { Trait } from '../dialects/trait.js';
import { SUGGESTS_FIELDS } from '../dialects/traits/errors.js';
import { EngineError, illegalArgument, parsingError } from '../errors.js';
import { locate, moveTo } from '../json/cursor.js';
import { tokenName } from '../json/object-reader.js';
import { type Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import { DeclaredReader } from '../rest/declared-reader.js';
import { isScript } from '../scripting/script-spec.js';
import { type Script, parseScript } from '../scripting/script.js';
import { unknownNamedObject } from '../search/errors.js';
import type { Site } from './aggregation.js';

/** Reads the body of an aggregation. Every option is given with its check, whose error the server wraps. */
export class Options extends DeclaredReader {
  /** That of the aggregation. */
  name = '';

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
    return Object.assign(new Options(body, owner, site.node), { name: site.name });
  }

  /** For the older parsers, which name the token and the aggregation that they stumble over. `kinds` are the tokens that they have keys for. */
  static tokenized(
    body: Json,
    site: Site,
    kinds = /./,
    complaint = (token: string, key: string): string =>
      kinds.test(token)
        ? `Unknown key for a ${token} in [${site.name}]: [${key}].`
        : `Unexpected token ${token} in [${site.name}].`,
  ): Options {
    return new Options(body, site.type, site.node, complaint);
  }

  /** For those among the older parsers that word it as an unexpected token. */
  static unexpected(body: Json, site: Site): Options {
    return Options.tokenized(
      body,
      site,
      undefined,
      (token, key) => `Unexpected token ${token} [${key}] in [${site.name}]`,
    );
  }

  /** For a parser that was rewritten from one kind into the other. */
  static declaredFrom(era: Trait<boolean>, body: Json, site: Site): Options {
    return site.node.dialect.get(era) ? Options.of(body, site) : Options.tokenized(body, site, /STRING|START/);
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
    if (this.complaint) return this.wrongToken(key);
    const error = super.unknownKey(key);
    // These take an unknown key for the name of a heuristic first.
    if (!this.owner.startsWith('significant_') || !this.knows(SUGGESTS_FIELDS)) return error;
    return error.with({ causedBy: locate(unknownNamedObject('SignificanceHeuristic', key, this.node), this.source) });
  }

  override wrongToken(key: string): EngineError {
    if (!this.complaint) return super.wrongToken(key);
    moveTo(this.source, key);
    return parsingError(this.complaint(tokenName(this.source[key] ?? null), key));
  }

  /** The refusal of a required option, which the server only checks once it has them all. */
  failureToBuild(reason: string): EngineError {
    const reasonOfParser = `Failed to build [${this.owner}] after last required field arrived`;
    return new EngineError(400, 'x_content_parse_exception', reasonOfParser, {
      causedBy: illegalArgument(reason),
      position: null,
    });
  }

  /** An integer of at least `least`. Counts of documents are longs. */
  atLeast(key: string, least: number, complaint: (value: number) => string): number | undefined {
    const value = key.endsWith('doc_count') ? this.long(key) : this.integer(key);

    return value !== undefined && value < least ? this.fail(key, complaint(value)) : value;
  }

  script(key = 'script'): Script | undefined {
    return this.parsed(key, (value) => parseScript(value, this.node), isScript);
  }

  /** Reads an option that is an object of further options. */
  nested<T>(key: string, read: (options: Options) => T, owner = key): T | undefined {
    return this.parsedObject(key, (value) => readAll(new Options(value, owner, this.node), read));
  }
}

export function readAll<T>(options: Options, read: (options: Options) => T): T {
  const result = read(options);
  options.finish();
  return result;
}
