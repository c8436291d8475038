import { before, since } from '../../dialects/dialect.js';
import { indexTemplates } from '../../indices/templates/store.js';
import { matchesWildcard } from '../../node/wildcard.js';
import { type CatTable, STATE_PARAMS, text } from './table.js';

export const templatesTable: CatTable = {
  name: 'templates',
  placeholder: 'name',
listedPaths: ['/_cat/templates'],
  params: STATE_PARAMS,
  columns: [
    text('name n', 'template name'),
    { ...text('index_patterns t', 'the index names that it applies to'), when: since('6.0') },
    { ...text('template t', 'the index names that it applies to'), when: before('6.0') },
    text('order o', 'its place among the templates that apply'),
    text('version v', 'template version'),
  ],
  rows: (request, node) =>
    [...node.state(indexTemplates)]
      .filter(([name]) => matchesWildcard(request.string('name') ?? '*', name))
      .map(([name, { patterns, order, version }]) => ({
        name,
        index_patterns: `[${patterns.join(', ')}]`,
        template: patterns[0],
        order,
        version,
      })),
};
