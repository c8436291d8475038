import { HAS_STREAM_ALIASES } from '../../dialects/traits/data-streams.js';
import { ALIASES_STAND_FOR_INDICES, ALIAS_ACTIONS_HAVE_RESULTS } from '../../dialects/traits/indices.js';
import { EngineError, illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { Alias, Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { checkBlocks } from '../blocks.js';
import { addStreamAlias, checkStreamAlias } from '../data-streams/aliases.js';
import { type DataStream, dataStreamOf, streamsMatching } from '../data-streams/store.js';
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

function streamsOfAction(node: Node, { kind, indices }: AliasAction): DataStream[] {
  return kind !== 'remove_index' && node.dialect.get(HAS_STREAM_ALIASES) ? streamsMatching(node, indices) : [];
}

/** Checks what an action asks of streams, and gives the changes to make. */
function changesToStreams(node: Node, action: AliasAction, streams: readonly DataStream[]): (() => void)[] {
  const { kind, names, alias = {}, mustExist } = action;
  return streams.flatMap((stream) => {
    if (kind === 'add') {
      for (const name of names) checkStreamAlias(node, name, alias);
      return names.map((name) => () => addStreamAlias(node, stream, name, alias));
    }
    const doomed = [...stream.aliases.keys()].filter((name) => selectsAlias(names, name));
    if (mustExist && doomed.length === 0) throw aliasesMissing(names);
    return doomed.map((name) => () => void stream.aliases.delete(name));
  });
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
  const streamsOf = new Map(actions.map((action) => [action, streamsOfAction(node, action)]));
  const steps = actions.flatMap((action) => {
    const hasStreams = Boolean(streamsOf.get(action)?.length);
    const own = hasStreams ? { ...options, allowNoIndices: true, ignoreUnavailable: true } : options;
    const indices = resolveIndices(node, action.indices, own);
    if (hasStreams && indices.length > 0 && action.kind === 'add')
      throw illegalArgument(
        `expressions [${action.indices.join(', ')}] that match with both data streams and regular indices are disallowed`,
      );
    return indices.map((index) => ({ ...action, action, index }));
  });
  const streamChanges = actions.flatMap((action) => changesToStreams(node, action, streamsOf.get(action) ?? []));
  for (const { index, indices } of steps) {
    const stream = dataStreamOf(node, index.name);
    if (!stream) continue;
    throw illegalArgument(
      `The provided expressions [${indices.join(',')}] match a backing index belonging to data stream [${stream.name}]. ${node.dialect.get(HAS_STREAM_ALIASES) ? 'Data stream' : 'Data streams and their'} backing indices don't support aliases.`,
    );
  }
  checkBlocks(node, [...new Set(steps.map(({ index }) => index))], 'metadata_write');
  const deleted = new Set(steps.filter(({ kind }) => kind === 'remove_index').map(({ index }) => index));
  const remaining = [...indicesOn(node).values()].filter((index) => !deleted.has(index));
  const drafts = new Map<Index, Map<string, Alias>>(remaining.map((index) => [index, new Map(index.aliases)]));
  const outcomes = actions.map((action) => {
    const own = [
      ...steps.filter((step) => step.action === action).map(({ index }) => index),
      ...(streamsOf.get(action) ?? []),
    ];
    const finds = own.some(({ aliases }) => [...aliases.keys()].some((name) => selectsAlias(action.names, name)));
    return { action, indices: own.map(({ name }) => name), isIdle: action.kind === 'remove' && !finds };
  });
  let changes = deleted.size + streamChanges.length;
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
  for (const change of streamChanges) change();
  return outcomes;
}
