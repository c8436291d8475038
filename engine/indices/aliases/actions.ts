import { ALIASES_STAND_FOR_INDICES, ALIAS_ACTIONS_HAVE_RESULTS } from '../../dialects/traits/indices.js';
import { EngineError, illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { Alias, Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { checkBlocks } from '../blocks.js';
import { dataStreamOf } from '../data-streams/store.js';
import { deleteIndices } from '../delete.js';
import { noSuchIndex } from '../errors.js';
import { EXPAND_OPEN, resolveIndices } from '../resolve.js';
import { aliasNamed, checkAlias, checkSharedAliases } from './definition.js';

export interface AliasAction {
  kind: 'add' | 'remove' | 'remove_index';
  indices: string[];
  /** In a `remove`, patterns. */
  names: string[];
  alias?: Alias;
  mustExist?: boolean;
}

/** The indices that an action covered, and whether it found nothing to remove. */
export interface AliasOutcome {
  action: AliasAction;
  indices: string[];
  isIdle: boolean;
}

/** The names that a list of patterns selects, where one that starts with `-` takes away from those before it. */
export function selectsAlias(patterns: readonly string[], name: string): boolean {
  return patterns.reduce((selected, pattern) => {
    if (pattern.startsWith('-')) return selected && !matchesWildcard(pattern.slice(1), name);
    return selected || pattern === '_all' || matchesWildcard(pattern, name);
  }, false);
}

export function aliasesMissing(names: string[]): EngineError {
  const fields = { 'resource.type': 'aliases', 'resource.id': names.length === 1 ? names[0] : names };
  return new EngineError(404, 'aliases_not_found_exception', `aliases [${names.join(', ')}] missing`, { fields });
}

/** Carries out all of the actions or none. Each of them sees the indices and aliases as they were before the first. */
export function applyAliasActions(node: Node, given: readonly AliasAction[]): AliasOutcome[] {
  const actions = given.map((action) => ({ ...action, names: action.names.map((name) => aliasNamed(node, name)) }));
  const options = {
    ...EXPAND_OPEN,
    allowNoIndices: false,
    ignoreDataStreams: true,
    ignoreAliases: !node.dialect.get(ALIASES_STAND_FOR_INDICES),
  };
  const steps = actions.flatMap((action) =>
    resolveIndices(node, action.indices, options).map((index) => ({ ...action, action, index })),
  );
  for (const { index, indices } of steps) {
    const stream = dataStreamOf(node, index.name);
    if (!stream) continue;
    throw illegalArgument(
      `The provided expressions [${indices.join(',')}] match a backing index belonging to data stream [${stream.name}]. Data streams and their backing indices don't support aliases.`,
    );
  }
  checkBlocks(node, [...new Set(steps.map(({ index }) => index))], 'metadata_write');
  const deleted = new Set(steps.filter(({ kind }) => kind === 'remove_index').map(({ index }) => index));
  const remaining = [...indicesOn(node).values()].filter((index) => !deleted.has(index));
  const drafts = new Map<Index, Map<string, Alias>>(remaining.map((index) => [index, new Map(index.aliases)]));
  const outcomes = actions.map((action) => {
    const own = steps.filter((step) => step.action === action).map(({ index }) => index);
    const finds = own.some(({ aliases }) => [...aliases.keys()].some((name) => selectsAlias(action.names, name)));
    return { action, indices: own.map(({ name }) => name), isIdle: action.kind === 'remove' && !finds };
  });
  let changes = deleted.size;
  for (const { kind, index, names, alias = {}, mustExist } of steps) {
    const draft = drafts.get(index);
    const affected = kind === 'add' ? names : [...index.aliases.keys()].filter((name) => selectsAlias(names, name));
    if (mustExist && affected.length === 0) throw aliasesMissing(names);
    if (!draft && affected.length > 0) throw noSuchIndex(index.name);
    changes += affected.length;
    for (const name of affected) {
      if (kind === 'add')
        checkAlias(
          node,
          index,
          name,
          alias,
          remaining.find((other) => other.name === name),
        );
      if (kind === 'add') draft?.set(name, alias);
      else draft?.delete(name);
    }
  }
  if (
    changes === 0 &&
    (node.dialect.get(ALIAS_ACTIONS_HAVE_RESULTS) || actions.every(({ mustExist }) => mustExist !== false))
  ) {
    throw aliasesMissing([...new Set(actions.flatMap(({ names }) => names))]);
  }
  checkSharedAliases([...drafts].map(([index, draft]) => [index.name, draft]));
  deleteIndices(node, [...deleted]);
  for (const [index, draft] of drafts) {
    index.aliases.clear();
    for (const [name, alias] of draft) index.aliases.set(name, alias);
  }
  return outcomes;
}
