import { EngineError, asEngineError, illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { parseQuery } from '../../search/queries/parse.js';
import type { Alias } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { checkAliasForm } from '../aliases/definition.js';
import { duplicateNames } from '../errors.js';
import { type DataStream, dataStreams, streamsOfAlias } from './store.js';

export function checkStreamAlias(node: Node, name: string, alias: Alias): void {
  const refuse = (what: string): EngineError =>
    illegalArgument(`aliases that point to data streams don't support ${what}`);
  if (alias.indexRouting !== undefined || alias.searchRouting !== undefined) {
    const isOne = alias.indexRouting === alias.searchRouting;
    throw refuse(isOne ? 'routing' : alias.indexRouting === undefined ? 'search_routing' : 'index_routing');
  }
  if (alias.isHidden !== undefined) throw refuse('is_hidden');
  checkAliasForm(node, name, alias);
  if (node.state(dataStreams).has(name) || indicesOn(node).has(name)) {
    const reason = `Invalid alias name [${name}]: an index or data stream exists with the same name as the alias`;
    throw new EngineError(400, 'invalid_alias_name_exception', reason);
  }
  if ([...indicesOn(node).values()].some(({ aliases }) => aliases.has(name)))
    throw duplicateNames(`data stream alias and indices alias have the same name (${name})`);
  try {
    if (alias.filter) parseQuery(alias.filter, node);
  } catch (thrown) {
    throw illegalArgument(`failed to parse filter for alias [${name}]`, asEngineError(thrown));
  }
}

/** An alias writes to one stream, so the last that asks for it takes over. */
export function takeWrites(node: Node, writer: DataStream, name: string): void {
  for (const { aliases } of streamsOfAlias(node, name).filter((stream) => stream !== writer))
    aliases.set(name, { ...aliases.get(name), isWriteIndex: undefined });
}

export function addStreamAlias(node: Node, stream: DataStream, name: string, { filter, isWriteIndex }: Alias): void {
  const writes = isWriteIndex ?? stream.aliases.get(name)?.isWriteIndex;
  stream.aliases.set(name, { filter, isWriteIndex: writes || undefined });
  if (writes) takeWrites(node, stream, name);
}
