import { ELASTIC_DATA_STREAMS } from '../../dialects/traits/data-streams.js';
import { SIMULATION_NAMES_ITS_TYPE } from '../../dialects/traits/indices.js';
import { illegalArgument, validationFailed } from '../../errors.js';
import { inHashOrder } from '../../java/hash-order.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { aliasesToJson } from '../aliases/definition.js';
import { buildIndex } from '../build.js';
import { composeLifecycles, composeOptions, lifecycleJson, streamOptionsJson } from '../data-streams/lifecycle.js';
import { withTimestamp } from '../data-streams/timestamp.js';
import { EMPTY_DEFINITION } from '../definition.js';
import { composableTemplateFor, layersOf, partsOf, withTemplates } from './apply.js';
import { parseComposableTemplate } from './composable.js';
import { patternsOverlap } from './overlap.js';
import { type ComposableTemplate, composableTemplates, indexTemplates } from './store.js';

/** What an index would get from a template, and which other templates would be passed over for it. */
function simulate(
  request: RestRequest,
  node: Node,
  indexName: string,
  template: ComposableTemplate,
  ownName?: string,
): RestResponse {
  const layers = withTimestamp(node, layersOf(node, template), node.dialect.get(ELASTIC_DATA_STREAMS) ? template : {});
  const definition = withTemplates(indexName, EMPTY_DEFINITION, layers);
  const parts = partsOf(node, template);
  const lifecycle = composeLifecycles(parts.map((part) => part.lifecycle));
  const options = composeOptions(parts.map((part) => part.streamOptions));
  const { mapping } = buildIndex(node, indexName, definition);
  const others: [string, { patterns: string[] }][] = [
    ...node.state(indexTemplates),
    ...[...node.state(composableTemplates)].filter(([name]) => name !== ownName),
  ];
  const overlapping = [...inHashOrder(new Map(others))].filter(([, { patterns }]) =>
    patternsOverlap(patterns, template.patterns),
  );
  return {
    body: {
      template: {
        settings: definition.settings.toJson(),
        mappings:
          mapping.typeNames.length > 0
            ? mapping.toJson({ includeTypeName: node.dialect.get(SIMULATION_NAMES_ITS_TYPE) })
            : undefined,
        aliases: aliasesToJson(definition.aliases),
        lifecycle: lifecycle && lifecycleJson(lifecycle, request.boolean('include_defaults')),
        data_stream_options: options && streamOptionsJson(options),
      },
      overlapping: overlapping.map(([name, { patterns }]) => ({ name, index_patterns: patterns })),
    },
  };
}

export function handleSimulateTemplate(request: RestRequest, node: Node): RestResponse {
  const name = request.string('name');
  if (name === undefined && !request.hasBody)
    throw validationFailed('either index name or index template body must be specified for simulation');
  const template = request.hasBody
    ? parseComposableTemplate(request, node, name)
    : node.state(composableTemplates).get(name ?? '');
  if (!template) throw illegalArgument(`unable to simulate template [${name}] that does not exist`);
  return simulate(request, node, 'simulate_template_index', template, name);
}

export function handleSimulateIndex(request: RestRequest, node: Node): RestResponse {
  const indexName = request.part('name');
  const candidates = [...node.state(composableTemplates)];
  if (request.hasBody) candidates.push(['', parseComposableTemplate(request, node)]);
  const winner = composableTemplateFor(node, indexName, candidates);
  return winner ? simulate(request, node, indexName, winner[1], winner[0]) : { body: {} };
}
