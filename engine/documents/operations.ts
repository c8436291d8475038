import { CREATE_WITHOUT_ID, INTERNAL_VERSION_CHECKS_ARE_DEPRECATED } from '../dialects/traits/documents.js';
import { LONG_ID_ERROR_SHOWS_ID } from '../dialects/traits/errors.js';
import { illegalArgument, validationFailed } from '../errors.js';
import type { ActiveShardCount } from '../indices/active-shards.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { DocumentKey } from './identity.js';
import { type UpdateInstructions, updateProblems } from './update/instructions.js';
import { type WriteCondition, checkSequenceCondition, conditionProblems } from './versioning.js';

const MAX_ID_BYTES = 512;
export const MAX_LISTED_PROBLEMS = 10_000;

interface OperationBase extends Omit<DocumentKey, 'id'>, WriteCondition {
  waitFor?: ActiveShardCount;
  /** `index` must be an alias. */
  requireAlias?: boolean;
  /** `index` must be a data stream, or become one. */
  requireDataStream?: boolean;
  /** The result names the pipelines that ran. */
  listsPipelines?: boolean;
  /** The dynamic template to use for each of these paths. */
  dynamicTemplates?: JsonObject;
}

export interface IndexOperation extends OperationBase {
  action: 'index' | 'create';
  /** Generated, unless given. */
  id?: string;
  /** Text is parsed only when its turn comes, so that a malformed source fails its own item alone. */
  source: string | JsonObject;
  pipeline?: string;
}

export interface DeleteOperation extends OperationBase {
  action: 'delete';
  id: string;
}

export interface UpdateOperation extends OperationBase {
  action: 'update';
  id: string;
  instructions: UpdateInstructions;
  retries?: number;
  /** For the document of an upsert. */
  pipeline?: string;
}

/** One write, from a request of its own or from a line of a bulk request. */
export type Operation = IndexOperation | DeleteOperation | UpdateOperation;

export function parseOpType(text: string): IndexOperation['action'] {
  const action = text.toLowerCase();
  if (action === 'index' || action === 'create') return action;
  throw illegalArgument(`opType must be 'create' or 'index', found: [${text}]`);
}

function createProblem({
  version,
  versionType = 'internal',
  ifSeqNo,
  ifPrimaryTerm,
}: WriteCondition): string | undefined {
  if (versionType !== 'internal') return 'create operations only support internal versioning. use index instead';
  if (version !== undefined) return 'create operations do not support explicit versions. use index instead';
  if (ifSeqNo !== undefined || ifPrimaryTerm)
    return 'create operations do not support compare and set. use index instead';
  return undefined;
}

function indexProblems(node: Node, operation: IndexOperation): string[] {
  const { id, action, version, versionType = 'internal' } = operation;
  const ofCreate = action === 'create' ? createProblem(operation) : undefined;
  if (ofCreate) return [ofCreate];
  const problems = conditionProblems(node, operation);
  const idBytes = Buffer.byteLength(id ?? '');
  if (idBytes > MAX_ID_BYTES) {
    const subject = node.dialect.get(LONG_ID_ERROR_SHOWS_ID) ? `id [${id}]` : 'id';
    problems.push(`${subject} is too long, must be no longer than ${MAX_ID_BYTES} bytes but was: ${idBytes}`);
  }
  const needsId = action === 'create' && !node.dialect.get(CREATE_WITHOUT_ID);
  if (id === undefined && (needsId || version !== undefined || versionType !== 'internal')) {
    problems.push('an id must be provided if version type or value are set');
  }
  if (operation.pipeline === '') problems.push('pipeline cannot be an empty string');
  return problems;
}

function warnOfInternalVersion(
  node: Node,
  { action, index, type, version, versionType = 'internal' }: Operation,
): void {
  if (action === 'create' || version === undefined || versionType !== 'internal') return;
  if (!node.dialect.get(INTERNAL_VERSION_CHECKS_ARE_DEPRECATED)) return;
  node.deprecate(
    'Usage of internal versioning for optimistic concurrency control is deprecated and will be removed. ' +
      `Please use the \`if_seq_no\` and \`if_primary_term\` parameters instead. (request for index [${index}], type [${type}])`,
  );
}

function problemsOf(node: Node, operation: Operation): string[] {
  warnOfInternalVersion(node, operation);
  checkSequenceCondition(operation);
  const parts =
    operation.action === 'delete' || operation.action === 'update'
      ? (['index', 'type', 'id'] as const)
      : (['index', 'type'] as const);
  const missing = parts.filter((part) => !operation[part]).map((part) => `${part} is missing`);
  if (operation.action === 'delete') return [...missing, ...conditionProblems(node, operation)];
  return [
    ...missing,
    ...(operation.action === 'update' ? updateProblems(node, operation) : indexProblems(node, operation)),
  ];
}

/** One invalid operation fails the whole request, before any is carried out. */
export function validateOperations(node: Node, operations: readonly Operation[]): void {
  const problems = operations.flatMap((operation) => problemsOf(node, operation));
  if (problems.length > 0) throw validationFailed(...problems.slice(0, MAX_LISTED_PROBLEMS));
}
