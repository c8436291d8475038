import {
  COMPARE_AND_SET,
  INTERNAL_VERSION_CHECKS,
  UNKNOWN_UPDATE_KEYS,
  UPDATE_FIELDS,
} from '../../dialects/traits/documents.js';
import { type Json, type JsonObject, isNumber } from '../../json/value.js';
import { type SourceFilter, parseSourceFilter } from '../../mapping/source-filter.js';
import type { Node } from '../../node/node.js';
import { DeclaredReader } from '../../rest/declared-reader.js';
import { isScript } from '../../scripting/script-spec.js';
import { type Script, parseScript } from '../../scripting/script.js';
import type { UpdateOperation } from '../operations.js';
import { NO_INTERNAL_VERSIONING, conditionProblems } from '../versioning.js';

/** The body of an update. */
export interface UpdateInstructions {
  doc?: JsonObject;
  script?: Script;
  upsert?: JsonObject;
  docAsUpsert?: boolean;
  scriptedUpsert?: boolean;
  detectNoop?: boolean;
  /** What the response shows of the updated document. */
  source?: SourceFilter;
  fields?: string[];
  ifSeqNo?: number;
  ifPrimaryTerm?: number;
}

/** `outer` is what the URL or the action line has said: the body wins over it. */
export function parseUpdateInstructions(body: Json, node: Node, outer: UpdateInstructions): UpdateInstructions {
  const reader = new DeclaredReader(body, 'UpdateRequest', node);
  const comparesAndSets = node.dialect.get(COMPARE_AND_SET);
  const instructions = {
    doc: reader.object('doc'),
    script: reader.parsed('script', (json) => parseScript(json, node), isScript),
    upsert: reader.object('upsert'),
    docAsUpsert: reader.boolean('doc_as_upsert') ?? outer.docAsUpsert,
    scriptedUpsert: reader.boolean('scripted_upsert'),
    detectNoop: reader.boolean('detect_noop'),
    source:
      reader.parsed(
        '_source',
        (json) => parseSourceFilter(json, node),
        (json) => !isNumber(json),
      ) ?? outer.source,
    fields: (node.dialect.get(UPDATE_FIELDS) ? reader.strings('fields') : undefined) ?? outer.fields,
    ifSeqNo: comparesAndSets ? reader.long('if_seq_no') : undefined,
    ifPrimaryTerm: comparesAndSets ? reader.long('if_primary_term') : undefined,
  };
  const unknownKeys = node.dialect.get(UNKNOWN_UPDATE_KEYS);
  if (unknownKeys === 'refused') reader.finish();
  for (const [key] of reader.takeRest()) {
    if (unknownKeys === 'deprecated')
      node.deprecate(
        `Unknown field [${key}] used in UpdateRequest which has no value and will not be accepted in future`,
      );
  }
  if (instructions.fields) node.deprecate('Deprecated field [fields] used, expected [_source] instead');
  return instructions;
}

function versionProblems(node: Node, operation: UpdateOperation): string[] {
  const { version, versionType = 'internal', retries = 0, instructions } = operation;
  if (version === undefined && versionType === 'internal') return conditionProblems(node, operation);
  if (!node.dialect.get(INTERNAL_VERSION_CHECKS)) return [NO_INTERNAL_VERSIONING];
  if (versionType !== 'internal')
    return [`version type [${versionType.toUpperCase()}] is not supported by the update API`];
  if (instructions.upsert) return ["can't provide both upsert request and a version"];
  return retries > 0
    ? ["can't provide both retry_on_conflict and a specific version"]
    : conditionProblems(node, operation);
}

export function updateProblems(node: Node, operation: UpdateOperation): string[] {
  const { doc, script, upsert, docAsUpsert } = operation.instructions;
  const problems = versionProblems(node, operation);
  if (operation.ifSeqNo !== undefined) {
    if (operation.retries) problems.push('compare and write operations can not be retried');
    if (upsert) problems.unshift("upsert requests don't support `if_seq_no` and `if_primary_term`");
    if (docAsUpsert) problems.push('compare and write operations can not be used with upsert');
  }
  if (!script && !doc) problems.push('script or doc is missing');
  if (script && doc) problems.push("can't provide both script and doc");
  if (!doc && docAsUpsert) problems.push('doc must be specified if doc_as_upsert is enabled');
  return problems;
}
