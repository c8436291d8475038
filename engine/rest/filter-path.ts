import { type Json, entriesOf, isObject, newObject } from '../json/value.js';
import { matchesWildcard } from '../node/wildcard.js';

/** The keys that a path still has to match. `**` stands for any number of levels. */
type Path = readonly string[];

function parsePath(text: string): Path {
  return text
    .split(/(?<!\\)\./)
    .filter((key) => key !== '')
    .map((key) => key.replaceAll('\\.', '.'));
}

/** What is left of a path below one key. An empty path has matched. */
function descend(path: Path, key: string): Path[] {
  if (path[0] !== '**') return matchesWildcard(path[0], key) ? [path.slice(1)] : [];
  return path.length === 1 ? [[]] : [path, ...descend(path.slice(1), key)];
}

function below(paths: Path[], key: string): Path[] {
  // Several `**` reach the same rest by many ways, which would multiply at each level.
  const rests = paths.flatMap((path) => descend(path, key));
  return [...new Map(rests.map((rest) => [rest.join('\0'), rest])).values()];
}

/** `undefined` where nothing is left: objects and arrays that a filter has looked into vanish when they are empty. */
function filter(value: Json, paths: Path[], keepsMatches: boolean): Json | undefined {
  if (paths.some((path) => path.length === 0)) return keepsMatches ? value : undefined;
  if (paths.length === 0) return keepsMatches ? undefined : value;
  if (Array.isArray(value)) {
    const items = value.map((item) => filter(item, paths, keepsMatches)).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  if (!isObject(value)) return keepsMatches ? undefined : value;
  const kept = newObject(entriesOf(value).map(([key, child]) => [key, filter(child, below(paths, key), keepsMatches)]));
  return entriesOf(kept).length > 0 ? kept : undefined;
}

/** Applies `filter_path`: first the paths that start with `-` are removed, then only the others are kept. */
export function applyFilterPath(body: Json, expression: string): Json {
  const filters = expression.split(',').map((item) => item.trim());
  const pathsOf = (texts: string[]): Path[] => texts.map(parsePath).filter((path) => path.length > 0);
  const excludes = pathsOf(filters.filter((item) => item.startsWith('-')).map((item) => item.slice(1)));
  const includes = pathsOf(filters.filter((item) => !item.startsWith('-')));
  const empty = Array.isArray(body) ? [] : {};
  const rest = filter(body, excludes, false) ?? empty;
  return includes.length === 0 ? rest : (filter(rest, includes, true) ?? empty);
}
