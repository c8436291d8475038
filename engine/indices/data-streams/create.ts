import { EngineError, illegalArgument, unsupported } from '../../errors.js';
import { newObject } from '../../json/value.js';
import { SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import type { Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { buildIndex } from '../build.js';
import { addIndex, checkNewIndex } from '../create.js';
import { EMPTY_DEFINITION } from '../definition.js';
import { illegalState, nameClash } from '../errors.js';
import { nameProblem } from '../names.js';
import { indicesOfAlias } from '../resolve.js';
import { composableTemplateFor, layersOf, withTemplates } from '../templates/apply.js';
import type { ComposableTemplate } from '../templates/store.js';
import { type DataStream, dataStreams } from './store.js';

const BACKING_PREFIX = '.ds-';
const GENERATION_DIGITS = 6;

function templateOf(node: Node, stream: string): ComposableTemplate & { timestampField: string } {
  const [name, template] = composableTemplateFor(node, stream) ?? [];
  if (!template) throw illegalArgument(`no matching index template found for data stream [${stream}]`);
  const { timestampField } = template;
  if (timestampField !== undefined) return { ...template, timestampField };
  throw illegalArgument(`matching index template [${name}] for data stream [${stream}] has no data stream template`);
}

export function nextBackingName({ name, generation }: DataStream): string {
  return `${BACKING_PREFIX}${name}-${String(generation + 1).padStart(GENERATION_DIGITS, '0')}`;
}

/** Gives a stream its next write index. The template may map the timestamp, which is otherwise a date. */
export function addBackingIndex(node: Node, stream: DataStream): Index {
  const name = nextBackingName(stream);
  const field = stream.timestampField;
  const marker = { enabled: true, timestamp_field: { name: field } };
  const own = {
    ...EMPTY_DEFINITION,
    settings: new Settings([['index.hidden', 'true']]),
    mappings: { [SINGLE_TYPE]: { _data_stream_timestamp: marker } },
  };
  const properties = newObject([[field, { type: 'date' }]]);
  const fallback = { ...EMPTY_DEFINITION, mappings: { [SINGLE_TYPE]: { properties } }, isComponent: true };
  checkNewIndex(node, name, own);
  const definition = withTemplates(name, own, [...layersOf(node, templateOf(node, stream.name)), fallback]);
  if (definition.aliases.size > 0) throw unsupported('aliases in the template of a data stream');
  const index = buildIndex(node, name, definition);
  addIndex(node, index, definition.aliases);
  stream.indices.add(name);
  stream.generation++;
  return index;
}

/** Gives the new stream's write index. */
export function createDataStream(node: Node, name: string): Index {
  const streams = node.state(dataStreams);
  if (streams.has(name))
    throw new EngineError(400, 'resource_already_exists_exception', `data_stream [${name}] already exists`);
  const problem =
    nameProblem(node, name) ??
    (name === name.toLowerCase() ? undefined : 'must be lowercase') ??
    (name.startsWith('.') ? "must not start with '.'" : undefined);
  if (problem) throw illegalArgument(`data_stream [${name}] ${problem}`);
  const stream = {
    name,
    timestampField: templateOf(node, name).timestampField,
    generation: 0,
    indices: new Set<string>(),
  };
  const [aliased] = indicesOfAlias(node, name);
  if (aliased) throw nameClash(node, name, aliased, 'data stream');
  if (indicesOn(node).has(name)) {
    throw illegalState(
      `index, alias, and data stream names need to be unique, but the following duplicates were found [data stream [${name}] conflicts with index]`,
    );
  }
  const index = addBackingIndex(node, stream);
  streams.set(name, stream);
  return index;
}
