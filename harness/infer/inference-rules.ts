import type { Value } from '../../reports/result.js';
import type { Mismatch } from '../match/mismatches.js';
import type { Path } from '../match/stash.js';
import type { Exchange } from '../session/conversation.js';
import type { PageRequest } from '../snippets/request-block.js';
import type { ValueNode } from '../snippets/value-node.js';
import type { Table } from './text-table.js';

export type Request = Pick<PageRequest, 'method' | 'path' | 'body'>;

/** Something that a target holds under a name, such as an index or a pipeline. A `*` makes the name a pattern. */
export interface Thing {
  kind: string;
  name: string;
}

/** What a request does to named things, as far as its text tells. */
export interface Footprint {
  /** It defines them anew, whatever they were before. */
  creates: Thing[];
  /** It alters them, and may make them if they are not there. */
  changes: Thing[];
  /** They must be there. */
  uses: Thing[];
}

/** Sends a request that the page does not show. */
export type Ask = (request: Request) => Promise<Exchange>;

/** What may differ between a response that nobody checked and the target's. */
export interface Tolerance {
  /** The value at `path` says nothing about the page. `actual` is `undefined` if the target has none. */
  excuses(path: Path, documented: ValueNode, actual: Value | undefined): boolean;
  /** A key at `path` is the reader's own data, so leaving it out without `...` misleads. */
  mustShow(path: Path): boolean;
  /** Items of the list at `path` that have equal ranks may come in any order. Without a rank, the order is fixed. */
  rankOf(path: Path, item: Value): Value | undefined;
}

/** The target's own version of a table. */
export interface TargetTable extends Table {
  /** The columns whose cells follow from the page's requests alone. */
  steady: string[];
  isSorted: boolean;
}

/** One reader's time at a target. It knows what was sent so far. */
export interface Visit {
  /** What a reader does without being told, before sending `request`: such as to wait until writes can be found. */
  prepare(request: Request, ask: Ask, expectsError: boolean): Promise<void>;
  /** Why an error says nothing about the page, which takes something for granted that it does not show. */
  unfairError(exchange: Exchange): string | undefined;
  /** The same for a response that differs from the documented one. A table has no mismatches to give. */
  unfairDifference(exchange: Exchange, mismatches: readonly Mismatch[], ask: Ask): Promise<string | undefined>;
  tolerance(exchange: Exchange): Tolerance;
  /** The cells of a text answer, or `undefined` if it is no table. */
  table(exchange: Exchange, ask: Ask): Promise<TargetTable | undefined>;
}

/** All that reading an unmarked page needs to know of a kind of server. */
export interface InferenceRules {
  isWrite(request: Request): boolean;
  /** Requests with the same API get answers of the same form. */
  apiOf(request: Request): string;
  footprint(request: Request): Footprint;
  /** Why the request is not for any test target, such as that it has an id which only the author's server knew. */
  beyondReach(request: Request): string | undefined;
  /** What a piece of JSON is, if its keys tell. */
  kindOfJson(node: ValueNode): 'body' | 'response' | 'error' | undefined;
  /** JSON with these top-level keys is no wrong answer to the request, but something else. */
  answersAnother(keys: readonly string[], exchange: Exchange): boolean;
  /** Besides JSON, a page may show the answer to this request so. */
  otherForm(request: Request): 'terms' | 'table' | undefined;
  /** The answer as a list of terms, if it can be put as one. */
  termsOf(exchange: Exchange): string[] | undefined;
  /** The status is an error's, and yet a reader has what they wanted. */
  isHarmless(exchange: Exchange): boolean;
  /** A write succeeded as a whole, and yet did not do all that it was asked to. */
  isIncomplete(exchange: Exchange): boolean;
  /** The error is that what the request is about is not there, so the request has left everything as it was. */
  findsNothing(exchange: Exchange): boolean;
  /** The error is that the request has no body. */
  lacksBody(exchange: Exchange): boolean;
  /** `hasData`: the target is not empty at the start. */
  visit(hasData: boolean): Visit;
}
