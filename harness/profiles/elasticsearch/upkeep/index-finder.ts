import { isRecord, valueAt } from '../../../../reports/json-text.js';
import { type Listing, keyed, named } from './kinds.js';
import { inBatches, isPattern, listSegment, pathTo, picked } from './names.js';
import { type Server, Unreadable } from './server.js';

const CAT = '/_cat/indices?format=json&h=index';
const WITH_HIDDEN = [`${CAT}&expand_wildcards=all`, '/_all/_settings?expand_wildcards=all'];
// For servers that have never heard of hidden indices.
const WITHOUT_HIDDEN = [CAT, '/_alias', '/_aliases', '/_mapping', '/_all'];

/** Finds a server's indices, hidden and closed ones too, by whichever API it has. */
export class IndexFinder {
  private workingPath?: string;

  constructor(private readonly server: Server) {}

  /** `undefined` if the server has no API that lists them. */
  async all(): Promise<string[] | undefined> {
    const known = this.workingPath && (await this.firstListing([this.workingPath]));
    return known || ((await this.firstListing(WITH_HIDDEN)) ?? this.firstListing(WITHOUT_HIDDEN));
  }

  /** Each alias with its indices. */
  async aliases(): Promise<Map<string, string[]>> {
    const body = (await this.server.read('/_alias?expand_wildcards=all')) ?? (await this.server.read('/_aliases'));
    const aliases = new Map<string, string[]>();
    for (const [index, definition] of keyed(body))
      for (const alias of keyed(valueAt(definition, 'aliases')).keys())
        aliases.set(alias, [...(aliases.get(alias) ?? []), index]);
    return aliases;
  }

  async dataStreams(): Promise<Listing> {
    const body =
      (await this.server.read('/_data_stream?expand_wildcards=all')) ?? (await this.server.read('/_data_stream'));
    return named(valueAt(body, 'data_streams'), 'name');
  }

  /** The indices behind names, aliases, data streams, patterns and date math. The server's own reading comes first. */
  async resolve(expressions: readonly string[], withHidden = false): Promise<string[]> {
    const query = `ignore_unavailable=true&expand_wildcards=${withHidden ? 'all' : 'open,closed'}`;
    const found: string[] = [];
    for (const batch of inBatches(expressions)) {
      const body = await this.server.read(`/${listSegment(batch)}/_settings?${query}`).catch((error: unknown) => {
        // A block on one index refuses the whole request.
        if (error instanceof Unreadable) return undefined;
        throw error;
      });
      found.push(...(isRecord(body) ? Object.keys(body) : await this.resolveHere(batch)));
    }
    return [...new Set(found)];
  }

  private async resolveHere(expressions: readonly string[]): Promise<string[]> {
    const all = await this.all();
    if (all) {
      const aliases = await this.aliases();
      const streams = picked(expressions, [...(await this.dataStreams()).keys()]);
      return [
        ...picked([...expressions, ...streams.map((stream) => `.ds-${stream}-*`)], all),
        ...picked(expressions, [...aliases.keys()]).flatMap((alias) => aliases.get(alias) ?? []),
      ];
    }
    const found: string[] = [];
    for (const name of expressions.filter((expression) => !isPattern(expression)))
      if ((await this.server.statusOf(pathTo('', name))) === 200) found.push(name);
    return found;
  }

  private async firstListing(paths: readonly string[]): Promise<string[] | undefined> {
    let refusal: Unreadable | undefined;
    for (const path of paths) {
      const body = await this.server.read(path).catch((error: unknown) => {
        if (!(error instanceof Unreadable)) throw error;
        // A table where JSON was asked for is an API that the server lacks.
        if (error.status >= 300) refusal ??= error;
        return undefined;
      });
      if (!(path.startsWith(CAT) ? Array.isArray(body) : isRecord(body))) continue;
      this.workingPath = path;
      return [...(Array.isArray(body) ? named(body, 'index') : keyed(body)).keys()];
    }
    if (refusal) throw refusal;
    return undefined;
  }
}
