import type { Dialect } from '../dialects/dialect.js';
import { type EngineError, type UnsupportedFeature, unsupported } from '../errors.js';
import type { RouteMatch } from './router.js';

/** The errors of request parsers, which refuse whatever they were not written for. */
const GRAMMAR_ERRORS = ['parsing_exception', 'x_content_parse_exception', 'named_object_not_found_exception'];
/** How the other errors say that a name or a choice is not known. */
const UNKNOWN_NAME =
  /unknown|unrecognized|not recognized|unsupported|not supported|(?:does not|doesn't) support|compile error|no handler|no enum constant|no processor type|no valid|no such (?:format|language)|not registered|failed to find|type \[\w+\] does not exist|invalid format|illegal pattern|unexpected (?:field|key|token)|dynamic (?:method|getter)/i;

/** Placeholders that a later endpoint such as `/{index}/_terms_enum` would be taken for. */
const NAME_PLACEHOLDERS = ['index', 'type', 'snapshot'];
const RESERVED_NAMES = ['_all', '_doc', '_current'];

/** Whether a path has no route, or has one only because the name of an API was taken for that of an index. */
export function mayBeNewerEndpoint(match: RouteMatch): boolean {
  if (!match.route) return true;
  return NAME_PLACEHOLDERS.some((placeholder) => {
    const name = match.parts.get(placeholder) ?? '';
    return name.startsWith('_') && !RESERVED_NAMES.includes(name);
  });
}

export function unknownInRelease(subject: string, dialect: Dialect): UnsupportedFeature {
  return unsupported(`what ${dialect.version} may have added: ${subject}`);
}

/** The reason in a chain of causes that may only mean that the request is newer than the engine. */
export function doubtfulReason(chain: readonly EngineError[]): string | undefined {
  // Malformed JSON is wrong in every release.
  if (chain.some(({ type }) => type === 'json_parse_exception')) return undefined;
  return chain.findLast(({ type, message }) => GRAMMAR_ERRORS.includes(type) || UNKNOWN_NAME.test(message))?.message;
}
