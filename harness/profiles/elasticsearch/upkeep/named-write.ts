import type { Call } from './call.js';
import { KINDS, type Kind, STORED_SCRIPT } from './kinds.js';

/** A write to something that lives under a name. */
export interface NamedWrite {
  kind: Kind;
  /** Several, where the path can be read in several ways. Patterns too. */
  names: string[];
  /** It acts on the thing or on a part of it, as `…/_start` does. */
  isPartial: boolean;
}

const READING_ACTIONS =
  /^_(simulate\w*|render_query|search|query|test|preview|explain|verify|verify_integrity|clear_cache|has_privileges|infer|validate|evaluate|estimate_model_memory|stream)$/;
const SCRIPT_LANGUAGES = ['painless', 'mustache', 'expression', 'groovy'];

function isAction(segment: string): boolean {
  return segment.startsWith('_') && segment !== '_all';
}

function scriptNames({ segments, route }: Call): string[] | undefined {
  if (/^_search\/template\/./.test(route)) return [`mustache#${segments[2]}`, segments[2]];
  const [family, first, second] = segments;
  if (family !== '_scripts' || first === undefined) return undefined;
  // Before 6 the language comes first. Later the id does, and then a context.
  return second && SCRIPT_LANGUAGES.includes(first) ? [`${first}#${second}`, second, first] : [first];
}

export function onlyReads({ method, segments, route }: Call): boolean {
  if (method !== 'POST') return false;
  return route === '_scripts/painless/_execute' || segments.slice(1).some((segment) => READING_ACTIONS.test(segment));
}

/** For the collections that docproof knows. */
export function knownWrite(call: Call): NamedWrite | undefined {
  const scripts = scriptNames(call);
  if (scripts) return { kind: STORED_SCRIPT, names: scripts, isPartial: false };
  const kind = KINDS.find(({ collection }) => `/${call.route}`.startsWith(`${collection}/`));
  const [name, ...rest] = kind ? call.segments.slice(kind.collection.split('/').length - 1) : [];
  if (!kind || name === undefined || (isAction(name) && call.method === 'POST')) return undefined;
  return {
    kind,
    names: call.method === 'DELETE' || rest.length > 0 ? name.split(',') : [name],
    isPartial: rest.length > 0,
  };
}

/** Any other API is taken to keep to REST: the path, less an action at its end, names the thing. */
export function conventionalWrite({ segments }: Call): NamedWrite {
  const isPartial = segments.length > 2 && isAction(segments.at(-1) ?? '');
  const subject = isPartial ? segments.slice(0, -1) : segments;
  const collection = subject
    .slice(0, -1)
    .map((segment) => `/${encodeURIComponent(segment)}`)
    .join('');
  return { kind: { noun: `entry of ${collection || '/'}`, collection }, names: subject.slice(-1), isPartial };
}
