import { illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { aliasesToJson } from '../aliases/definition.js';
import { buildIndex } from '../build.js';
import { EMPTY_DEFINITION } from '../definition.js';
import { layersOf, withTemplates } from './apply.js';
import { parseComposableTemplate } from './composable.js';
import { patternsOverlap } from './overlap.js';
import { type ComposableTemplate, composableTemplates, indexTemplates } from './store.js';

/** What an index would get from a template, and which other templates would be passed over for it. */
function simulate(node: Node, indexName: string, template: ComposableTemplate, ownName?: string): RestResponse {
  const definition = withTemplates(indexName, EMPTY_DEFINITION, layersOf(node, template));
  const { mapping } = buildIndex(node, indexName, definition);
  const others = [
    ...node.state(indexTemplates),
    ...[...node.state(composableTemplates)].filter(([name]) => name !== ownName),
  ];
  const overlapping = others.filter(([, { patterns }]) => patternsOverlap(patterns, template.patterns));
  return {
    body: {
      template: {
        settings: definition.settings.toJson(),
        mappings: mapping.typeNames.length > 0 ? mapping.toJson({ includeTypeName: false }) : undefined,
        aliases: aliasesToJson(definition.aliases),
      },
      overlapping: overlapping.map(([name, { patterns }]) => ({ name, index_patterns: patterns })),
    },
  };
}

export function handleSimulateTemplate(request: RestRequest, node: Node): RestResponse {
  const name = request.string('name');
  const template = request.hasBody
    ? parseComposableTemplate(request, node, name)
    : node.state(composableTemplates).get(name ?? '');
  if (!template) throw illegalArgument(`unable to simulate template [${name}] that does not exist`);
  return simulate(node, 'simulate_template_index', template, name);
}

export function handleSimulateIndex(request: RestRequest, node: Node): RestResponse {
  const indexName = request.part('name');
  const candidates: [string | undefined, ComposableTemplate][] = [...node.state(composableTemplates)];
  if (request.hasBody) candidates.push([undefined, parseComposableTemplate(request, node)]);
  const [winner] = candidates
    .filter(([, { patterns }]) => matchesAnyWildcard(patterns, indexName))
    .sort(([, left], [, right]) => (right.priority ?? 0) - (left.priority ?? 0));
  return winner ? simulate(node, indexName, winner[1], winner[0]) : { body: {} };
}
