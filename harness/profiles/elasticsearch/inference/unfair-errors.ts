import { valueAt } from '../../../../reports/json-text.js';
import type { Thing } from '../../../infer/inference-rules.js';
import type { Exchange } from '../../../session/conversation.js';
import { errorSummary } from '../errors.js';
import { createsIndex, indicesInPath, isSearch } from '../request-effects.js';
import { footprint } from './footprint.js';
import { lacksPlugin } from './plugins.js';

/** What a page has made so far. */
export interface Made {
  has(thing: Thing): boolean;
  /** It has said what the fields of the index are. */
  hasMapped(index: string): boolean;
}

// Kinds of field that dynamic mapping never makes.
const NEEDS_MAPPING =
  /join field|nested (object|type)|geo_(point|shape)|percolator|completion (suggest )?field|rank_feature|knn_vector|dense_vector/;
const NO_SUCH_INDEX = /index_not_found_exception|IndexMissingException/;
const ABSENT =
  /not exist|not defined|missing|not found|non-existent|unable to find|failed to find|no such|is null|no handler/i;
// What a search by templates says when it has found none of them.
const NAMES_NOTHING = /no requests added/;
const IN_THE_WAY = /already exists as alias|resource_already_exists|index_closed_exception|that have the same priority/;

const OF_THE_SERVER: [RegExp, string][] = [
  [
    /no_such_file_exception|file_not_found_exception|Exception while reading|hunspell|file not readable|path\.repo|database file/i,
    'a file on the server',
  ],
  [
    /no matching nodes|failed to resolve \[|awareness attribute|no such remote cluster|no_such_remote|unassigned shards to explain|dangling index/i,
    'a cluster with other nodes or shards',
  ],
  [
    /feature flag|(is|are) (not enabled|disabled)(?! (on|for|by default)\b)|does not support HTTP streaming|not (white|allow)listed|non-compliant for|remote store/i,
    'a server that is set up for it',
  ],
];

/** Why an error, of a request or of one of its items, is about something that was made on another page. */
export function madeElsewhere({ status, text, body, request }: Exchange, made: Made): string | undefined {
  if (NO_SUCH_INDEX.test(text)) {
    const index = valueAt(body, 'error', 'index') ?? /no such index \[([^\]]*)\]/.exec(text)?.[1];
    return `the page never creates the index "${String(index ?? indicesInPath(request).join())}"`;
  }
  const words = new Set(text.split(/[\s[\]"',]+/));
  const absent = footprint(request).uses.find(
    (thing) =>
      !thing.name.includes('*') &&
      !made.has(thing) &&
      (status === 500 || NAMES_NOTHING.test(text) || words.has(thing.name)),
  );
  if (absent && (ABSENT.test(text) || NAMES_NOTHING.test(text)))
    return `the page never creates the ${absent.kind} "${absent.name}"`;
  const named =
    /(pipeline|stored script|repository|component templates?|template|policy)(?: with id)? \[([^\]]*)\](?: that)? (?:does not exist|do not exist|missing|is not defined)|non-existent (pipeline) \[([^\]]*)\]/i.exec(
      text,
    );
  return named
    ? `the page never creates the ${(named[1] ?? named[3]).toLowerCase()} "${named[2] ?? named[4]}"`
    : undefined;
}

/** Why an error says nothing about an unmarked request: the page takes for granted something that it does not show. */
export function unfairError(exchange: Exchange, made: Made): string | undefined {
  const { status, text, request } = exchange;
  if (lacksPlugin(exchange)) return `the request needs a plugin: ${errorSummary(exchange)}`;
  const elsewhere = /no handler found/.test(text) ? undefined : madeElsewhere(exchange, made);
  if (elsewhere) return elsewhere;
  if (status === 404) return `the request needs something that the page never creates (${status})`;
  if (status === 401 || status === 403) return `the target does not allow the request (${status})`;
  const need = OF_THE_SERVER.find(([pattern]) => pattern.test(text));
  if (need) return `the request needs ${need[1]}`;
  if (status === 409 && /[?&]if_seq_no=/.test(request.path))
    return "the request has a sequence number that only the author's server gave";
  if (IN_THE_WAY.test(text)) return 'an earlier example is in the way, which a reader would have to undo first';
  const unmapped = indicesInPath(request).find((index) => !made.hasMapped(index));
  if (unmapped !== undefined && !createsIndex(request) && NEEDS_MAPPING.test(text))
    return `the request needs a mapping of "${unmapped}" that the page never shows`;
  if (isSearch(request) && indicesInPath(request).length === 0 && text.includes('search_phase_execution_exception'))
    return 'the search names no index, and fails on those that the page made for other examples';
  return undefined;
}
