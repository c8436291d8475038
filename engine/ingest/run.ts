import { unsupported } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';

/** A document on its way into an index. A pipeline may change every part of it. */
export interface IncomingDocument {
  index: string;
  type: string;
  id?: string;
  routing?: string;
  version?: number | bigint;
  versionType?: string;
  source: JsonObject;
}

/** Gives the changed document, or `undefined` if the pipeline dropped it. Throws the error that the item reports. */
export function runPipeline(
  _node: Node,
  _pipelineId: string,
  _document: IncomingDocument,
): IncomingDocument | undefined {
  throw unsupported('ingest pipelines');
}
