import { CAT_TEMPLATES_HAS_INDEX_PATTERNS, CAT_TEMPLATES_HAS_TEMPLATE } from '../../dialects/traits/cat.js';
import { COMPOSABLE_TEMPLATES_ARE_LISTED } from '../../dialects/traits/cluster.js';
import { admitMissingBuiltIns } from '../../indices/templates/built-in.js';
import { composableTemplates, indexTemplates } from '../../indices/templates/store.js';
import { matchesWildcard } from '../../node/wildcard.js';
import { type CatTable, STATE_PARAMS, text } from './table.js';

export const templatesTable: CatTable = {
  name: 'templates',
  placeholder: 'name',
  listedPaths: ['/_cat/templates'],
  params: STATE_PARAMS,
  columns: [
    text('name n', 'template name'),
    { ...text('index_patterns t', 'the index names that it applies to'), when: CAT_TEMPLATES_HAS_INDEX_PATTERNS },
    { ...text('template t', 'the index names that it applies to'), when: CAT_TEMPLATES_HAS_TEMPLATE },
    text('order o p', 'its place among the templates that apply'),
    text('version v', 'template version'),
    { ...text('composed_of c', 'its component templates'), when: COMPOSABLE_TEMPLATES_ARE_LISTED },
  ],
  rows(request, node) {
    admitMissingBuiltIns(node, request.string('name'));
    const listed = (items: string[]): string => `[${items.join(', ')}]`;
    const legacy = [...node.state(indexTemplates)].map(([name, template]) => ({ name, ...template, composed: '' }));
    const composable = [...node.state(composableTemplates)].map(([name, template]) => ({
      name,
      ...template,
      order: template.priority,
      composed: listed(template.composedOf),
    }));
    return [...legacy, ...composable]
      .filter(({ name }) => matchesWildcard(request.string('name') ?? '*', name))
      .map(({ name, patterns, order, version, composed }) => ({
        name,
        index_patterns: listed(patterns),
        template: patterns[0],
        order,
        version,
        composed_of: composed,
      }));
  },
};
