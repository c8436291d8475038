import type { IndexedDocument } from '../store/reader.js';

const FIRST_VERSION = { values: [1] };

/** Adds the meta-fields whose values the shard gives out only once a document is parsed. */
export function addSequenceFields(documents: IndexedDocument[], seqNo: number, version: number | bigint): void {
  const sequence = { values: [seqNo] };
  const versions = version === 1 ? FIRST_VERSION : { values: [version] };
  for (const { fields } of documents) fields.set('_seq_no', sequence).set('_version', versions);
}
