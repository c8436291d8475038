import {
  BULK_LINES_WITH_SEVERAL_KEYS,
  BULK_NEEDS_FINAL_NEWLINE,
  BULK_REFUSES_UNKNOWN_ACTIONS,
  INTERNAL_VERSION_CHECKS,
} from '../../dialects/traits/documents.js';
import { BULK_SPELLS_OUT_ACTIONS } from '../../dialects/traits/errors.js';
import { illegalArgument } from '../../errors.js';
import { located } from '../../json/cursor.js';
import { tokenName } from '../../json/object-reader.js';
import { parseJson } from '../../json/parse.js';
import { type JsonObject, entriesOf, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Operation, UpdateOperation } from '../operations.js';
import { parseUpdateInstructions } from '../update/instructions.js';
import { type ActionMetadata, readActionMetadata } from './action-line.js';

const ACTIONS = ['create', 'delete', 'index', 'update'];

function parseActionLine(text: string, line: number, node: Node): [action: string, metadata: JsonObject] {
  const malformed = (expected: string, found: string): Error =>
    illegalArgument(`Malformed action/metadata line [${line}], expected ${expected} but found [${found}]`);
  const json = parseJson(text, { allowTrailing: true, origin: 'bytes' });
  if (!isObject(json)) throw malformed('START_OBJECT', tokenName(json));
  const [first, second] = entriesOf(json);
  if (!first) throw malformed('FIELD_NAME', 'END_OBJECT');
  const [action, metadata] = first;
  if (!ACTIONS.includes(action) && node.dialect.get(BULK_REFUSES_UNKNOWN_ACTIONS)) {
    throw malformed(
      node.dialect.get(BULK_SPELLS_OUT_ACTIONS)
        ? 'field [create], [delete], [index] or [update]'
        : `one of [${ACTIONS.join(', ')}]`,
      action,
    );
  }
  if (!isObject(metadata)) throw malformed('START_OBJECT or END_OBJECT', tokenName(metadata));
  const extraKeys = second && node.dialect.get(BULK_LINES_WITH_SEVERAL_KEYS);
  if (extraKeys === 'refused') throw malformed('END_OBJECT', 'FIELD_NAME');
  if (extraKeys === 'deprecated') {
    node.deprecate(
      'A bulk action object contained multiple keys. Additional keys are currently ignored but will be rejected in a future version.',
    );
  }
  return [action, metadata];
}

function updateOperation(metadata: ActionMetadata, body: string, node: Node): UpdateOperation {
  const { version, versionType = 'internal', id = '', returnedSource, returnedFields } = metadata;
  if ((version !== undefined || versionType !== 'internal') && !node.dialect.get(INTERNAL_VERSION_CHECKS)) {
    throw illegalArgument(
      'Update requests do not support versioning. Please use `if_seq_no` and `if_primary_term` instead',
    );
  }
  const json = parseJson(body, { allowTrailing: true, positions: true, origin: 'bytes' });
  const instructions = located(json, () =>
    parseUpdateInstructions(json, node, { source: returnedSource, fields: returnedFields }),
  );
  const { ifSeqNo = metadata.ifSeqNo, ifPrimaryTerm = metadata.ifPrimaryTerm } = instructions;
  return { ...metadata, action: 'update', id, instructions, ifSeqNo, ifPrimaryTerm };
}

/** The operations of an NDJSON body. A fault in any action line fails the whole request. */
export function parseBulk(body: string, defaults: ActionMetadata, node: Node): Operation[] {
  const lines = body.split('\n');
  if (lines.pop() !== '' && node.dialect.get(BULK_NEEDS_FINAL_NEWLINE)) {
    throw illegalArgument('The bulk request must be terminated by a newline [\\n]');
  }
  const operations: Operation[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (lines[at].trim() === '') continue;
    const [action, json] = parseActionLine(lines[at], at + 1, node);
    const metadata = readActionMetadata(json, defaults, at + 1, node);
    if (action === 'delete') {
      operations.push({ ...metadata, action, id: metadata.id ?? '' });
      continue;
    }
    // The server passes over a last action that has no source, and over an action that it does not know.
    const source = lines[++at];
    if (source === undefined) break;
    if (action === 'update') operations.push(updateOperation(metadata, source, node));
    if (action === 'index' || action === 'create') {
      operations.push(
        Object.assign(metadata, { action: metadata.opType === 'create' ? 'create' : action, source } as const),
      );
    }
  }
  return operations;
}
