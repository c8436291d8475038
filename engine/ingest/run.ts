import { INGEST_METADATA_FIELDS } from '../dialects/traits/ingest.js';
import { illegalArgument, unsupported } from '../errors.js';
import { type JsonObject, isIntegerLiteral } from '../json/value.js';
import type { Node } from '../node/node.js';
import { mapFromJson } from '../scripting/values/conversions.js';
import { classCast } from '../scripting/values/java-error.js';
import { IngestDocument } from './document.js';
import { ProcessorFailure } from './failure.js';
import { counted, executePipeline, pipelinesSlot } from './pipeline.js';

/** The version of a write that asks for none. */
export const ANY_VERSION = -3;

/** A document on its way into an index. A pipeline may change every part of it. */
export interface IncomingDocument {
  index: string;
  type: string;
  id?: string;
  routing?: string;
  version?: number | bigint;
  versionType?: string;
  source: JsonObject;
  /** A `reroute` sent it to its index, whose default pipeline comes next. */
  isRerouted?: boolean;
}

export function ingestDocument(incoming: Partial<IncomingDocument>, node: Node): IngestDocument {
  const { index = null, type, id = null, routing, version, versionType, source = {} } = incoming;
  const fields = mapFromJson(source);
  const metadata = {
    _index: index,
    _type: type,
    _id: id,
    _routing: routing,
    _version: version === undefined ? undefined : BigInt(version),
    _version_type: versionType,
  };
  for (const [key, value] of Object.entries(metadata))
    if (value !== undefined && node.dialect.get(INGEST_METADATA_FIELDS).includes(key)) fields.put(key, value);
  return new IngestDocument(fields, node.dialect, node.now);
}

function outgoing(document: IngestDocument, original: IncomingDocument): IncomingDocument {
  const text = (field: string): string | undefined => {
    const value = document.metadata(field);
    if (value === undefined || typeof value === 'string') return value;
    throw classCast(`the metadata field [${field}] cannot be cast to class java.lang.String`);
  };
  if (text('_parent') !== undefined || document.metadata('_if_seq_no') !== undefined)
    throw unsupported('a pipeline that sets [_parent] or [_if_seq_no] on a write');
  const version = document.metadataFields.includes('_version')
    ? document.metadata('_version')
    : (original.version ?? ANY_VERSION);
  if (!isIntegerLiteral(version))
    throw classCast('the metadata field [_version] cannot be cast to class java.lang.Number');
  return {
    index: text('_index') ?? '',
    type: text('_type') ?? original.type,
    id: text('_id'),
    routing: text('_routing'),
    version: version === ANY_VERSION ? undefined : version,
    versionType: text('_version_type') ?? original.versionType,
    source: document.sourceJson(),
    isRerouted: document.halt === 'reroute',
  };
}

/** Gives the changed document, or `undefined` if the pipeline dropped it. Throws the error that the item reports. */
export function runPipeline(node: Node, pipelineId: string, incoming: IncomingDocument): IncomingDocument | undefined {
  const pipeline = node.state(pipelinesSlot).get(pipelineId);
  if (!pipeline) throw illegalArgument(`pipeline with id [${pipelineId}] does not exist`);
  const { version = ANY_VERSION, versionType = 'internal' } = incoming;
  const document = ingestDocument({ ...incoming, version, versionType }, node);
  try {
    const outcome = counted(node, undefined, () =>
      counted(node, pipelineId, () => executePipeline(pipeline, document)),
    );
    return outcome === 'drop' ? undefined : outgoing(document, incoming);
  } catch (thrown) {
    throw thrown instanceof ProcessorFailure ? thrown.toEngineError(node.dialect) : thrown;
  }
}
