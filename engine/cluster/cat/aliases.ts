import { CAT_ALIASES_HAS_IS_WRITE_INDEX } from '../../dialects/traits/cat.js';
import { CAT_ALIASES_EXCLUDE } from '../../dialects/traits/cluster.js';
import { INDICES_OPTIONS_PARAMS, LENIENT_ALL, requestedIndices } from '../../indices/resolve.js';
import { matchesWildcard } from '../../node/wildcard.js';
import { type CatTable, text } from './table.js';

/** The last pattern that fits decides. After the first, one that starts with `-` excludes. */
function isChosen(patterns: string[], name: string, canExclude: boolean): boolean {
  return patterns.reduce((chosen, pattern, at) => {
    const excludes = canExclude && at > 0 && pattern.startsWith('-');
    return matchesWildcard(excludes ? pattern.slice(1) : pattern, name) ? !excludes : chosen;
  }, false);
}

export const aliasesTable: CatTable = {
  name: 'aliases',
  placeholder: 'alias',
  params: ['local', ...INDICES_OPTIONS_PARAMS],
  columns: [
    text('alias a', 'alias name'),
    text('index i idx', 'index alias points to'),
    text('filter f fi', 'filter'),
    text('routing.index ri routingIndex', 'index routing'),
    text('routing.search rs routingSearch', 'search routing'),
    { ...text('is_write_index w isWriteIndex', 'write index'), when: CAT_ALIASES_HAS_IS_WRITE_INDEX },
  ],
  rows(request, node) {
    const patterns = request.list('alias')?.map((pattern) => (pattern === '_all' ? '*' : pattern)) ?? ['*'];
    return requestedIndices(request, node, LENIENT_ALL).flatMap((index) =>
      [...index.aliases]
        .filter(([name]) => isChosen(patterns, name, node.dialect.get(CAT_ALIASES_EXCLUDE)))
        .sort(([left], [right]) => (left < right ? -1 : 1))
        .map(([name, alias]) => ({
          alias: name,
          index: index.name,
          filter: alias.filter ? '*' : '-',
          'routing.index': alias.indexRouting || '-',
          'routing.search': alias.searchRouting || '-',
          is_write_index: alias.isWriteIndex ?? '-',
        })),
    );
  },
};
