import type { DocumentBlock } from './document-table.js';

/** The same document in an index of another name, which its `_index` field has to give. */
export function movedTo(indexName: string): (block: DocumentBlock) => DocumentBlock {
  const token = { term: indexName, position: 0, startOffset: 0, endOffset: indexName.length };
  const name = { tokens: [token], values: [indexName], omitFrequencies: true };
  return (block) => ({
    ...block,
    documents: block.documents.map((document) => ({
      ...document,
      fields: new Map(document.fields).set('_index', name),
    })),
  });
}
