import { ELASTIC_DATA_STREAMS, HAS_STREAM_ALIASES } from '../../dialects/traits/data-streams.js';
import { EngineError, illegalArgument, unsupported } from '../../errors.js';
import { SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import type { Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { buildIndex } from '../build.js';
import { addIndex, checkNewIndex } from '../create.js';
import { EMPTY_DEFINITION, type IndexDefinition } from '../definition.js';
import { duplicateNames, nameClash } from '../errors.js';
import { nameProblem } from '../names.js';
import { indicesOfAlias } from '../resolve.js';
import { composableTemplateFor, layersOf, partsOf, withTemplates } from '../templates/apply.js';
import type { ComposableTemplate } from '../templates/store.js';
import { checkStreamAlias, takeWrites } from './aliases.js';
import { composeLifecycles, composeOptions } from './lifecycle.js';
import { type DataStream, type IndexSeries, dataStreams, streamsOfAlias } from './store.js';
import { withTimestamp } from './timestamp.js';

const GENERATION_DIGITS = 6;

const keyword = { type: 'keyword' };
const text = { type: 'match_only_text' };
const FAILURE_MAPPING = {
  dynamic: false,
  _routing: { required: false },
  properties: {
    document: { properties: { id: keyword, routing: keyword, index: keyword } },
    error: {
      properties: {
        message: text,
        stack_trace: { type: 'text' },
        type: keyword,
        pipeline: keyword,
        pipeline_trace: keyword,
        processor_tag: keyword,
        processor_type: keyword,
      },
    },
  },
};
/** The settings that a failure index takes over from the template. */
const FAILURE_SETTINGS =
  /^index\.(number_of_(shards|replicas)|auto_expand_replicas|refresh_interval|routing\.allocation\.)/;

function templateOfStream(node: Node, stream: string): ComposableTemplate & { timestampField: string } {
  const [name, template] = composableTemplateFor(node, stream) ?? [];
  if (!template) throw illegalArgument(`no matching index template found for data stream [${stream}]`);
  const { timestampField } = template;
  if (timestampField !== undefined) return { ...template, timestampField };
  throw illegalArgument(`matching index template [${name}] for data stream [${stream}] has no data stream template`);
}

/** The settings that the next backing index will get. */
export function effectiveSettings(node: Node, stream: DataStream): Settings {
  const [, template] = composableTemplateFor(node, stream.name) ?? [];
  const layers = template ? layersOf(node, template) : [];
  return withTemplates(stream.name, EMPTY_DEFINITION, layers).settings.merge(stream.settings);
}

function nextIndexOf(node: Node, stream: DataStream, series: IndexSeries): { name: string; generation: number } {
  const isDated = node.dialect.get(ELASTIC_DATA_STREAMS);
  const date = isDated ? `${new Date(node.now()).toISOString().slice(0, 10).replaceAll('-', '.')}-` : '';
  const stem = `${series === stream ? '.ds' : '.fs'}-${stream.name}-${date}`;
  for (let generation = stream.generation + 1; ; generation++) {
    const name = stem + String(generation).padStart(GENERATION_DIGITS, '0');
    if (!isDated || !indicesOn(node).has(name)) return { name, generation };
  }
}

export function nextBackingName(node: Node, stream: DataStream, series: IndexSeries = stream): string {
  return nextIndexOf(node, stream, series).name;
}

/** Gives a stream, or its failure store, the next write index. */
export function addBackingIndex(node: Node, stream: DataStream, series: IndexSeries = stream): Index {
  const { name, generation } = nextIndexOf(node, stream, series);
  const own = { ...EMPTY_DEFINITION, settings: stream.settings.merge(new Settings([['index.hidden', 'true']])) };
  checkNewIndex(node, name, own);
  const template = templateOfStream(node, stream.name);
  const failureLayer = (): IndexDefinition => ({
    ...EMPTY_DEFINITION,
    settings: effectiveSettings(node, stream).filter((key) => FAILURE_SETTINGS.test(key)),
    mappings: { [SINGLE_TYPE]: FAILURE_MAPPING },
  });
  const layers = series === stream ? layersOf(node, template) : [failureLayer()];
  const definition = withTemplates(name, own, withTimestamp(node, layers, stream));
  if (definition.aliases.size > 0 && !node.dialect.get(HAS_STREAM_ALIASES))
    throw unsupported('aliases in the template of a data stream');
  const index = buildIndex(node, name, definition);
  addIndex(node, index, new Map());
  series.indices.add(name);
  series.rollsOnWrite = false;
  stream.generation = generation;
  return index;
}

function streamNameProblem(node: Node, name: string): string | undefined {
  const reserved = node.dialect.get(ELASTIC_DATA_STREAMS) ? ['.ds-', '.fs-'] : ['.'];
  const prefix = reserved.find((each) => name.startsWith(each));
  return (
    nameProblem(node, name) ??
    (name === name.toLowerCase() ? undefined : 'must be lowercase') ??
    (prefix && `must not start with '${prefix}'`)
  );
}

/** A stream as its template describes it. It has no indices yet, and the node does not know it. */
export function draftStream(node: Node, name: string): DataStream {
  if (node.state(dataStreams).has(name))
    throw new EngineError(400, 'resource_already_exists_exception', `data_stream [${name}] already exists`);
  const problem = streamNameProblem(node, name);
  if (problem) throw illegalArgument(`data_stream [${name}] ${problem}`);
  const template = templateOfStream(node, name);
  const parts = partsOf(node, template);
  return {
    name,
    timestampField: template.timestampField,
    isHidden: template.makesHiddenStreams ?? false,
    allowsRouting: template.allowsRouting ?? false,
    meta: node.dialect.get(ELASTIC_DATA_STREAMS) ? template.meta : undefined,
    generation: 0,
    indices: new Set(),
    rollsOnWrite: false,
    failures: { indices: new Set(), rollsOnWrite: true },
    aliases: new Map(withTemplates(name, EMPTY_DEFINITION, layersOf(node, template)).aliases),
    lifecycle: composeLifecycles(parts.map((part) => part.lifecycle)),
    options: composeOptions(parts.map((part) => part.streamOptions)),
    settings: new Settings(),
  };
}

/** Gives the new stream's write index. */
export function createDataStream(node: Node, name: string): Index {
  const stream = draftStream(node, name);
  const [aliased] = indicesOfAlias(node, name);
  if (aliased) throw nameClash(node, name, aliased, 'data stream');
  if (indicesOn(node).has(name)) throw duplicateNames(`data stream [${name}] conflicts with index`);
  if (streamsOfAlias(node, name).length > 0)
    throw duplicateNames(`data stream alias and data stream have the same name (${name})`);
  for (const [alias, definition] of stream.aliases) checkStreamAlias(node, alias, definition);
  const index = addBackingIndex(node, stream);
  node.state(dataStreams).set(name, stream);
  for (const [alias, { isWriteIndex }] of stream.aliases) if (isWriteIndex) takeWrites(node, stream, alias);
  return index;
}
