import type { IndexedDocument } from '../store/reader.js';

/** Adds the meta-fields whose values the shard gives out only once a document is parsed. */
export function addSequenceFields(documents: IndexedDocument[], seqNo: number, version: number | bigint): void {
  const sequence = { values: [seqNo] };
  const versions = { values: [version] };
  for (const { fields } of documents) fields.set('_seq_no', sequence).set('_version', versions);
}
