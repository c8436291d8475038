import { expect } from 'chai';
import { DocumentTable } from '../../../engine/store/document-table.js';

function addWords(table: DocumentTable, count: number): void {
  const word = () => ({ tokens: [{ term: 'sea', position: 0, startOffset: 0, endOffset: 3 }] });
  for (let id = 0; id < count; id++) {
    const stored = { id: String(id), type: '_doc', version: 1, seqNo: id, primaryTerm: 1 };
    const fields = new Map(Object.entries({ early: word(), late: word() }));
    table.append({ stored, documents: [{ fields }], deletedAt: Infinity });
  }
}

describe('a reader of a table', () => {
  for (const later of [3, 2500]) {
    it(`leaves out the ${later} documents that follow, whenever a field is first read`, () => {
      const table = new DocumentTable();
      addWords(table, 2);
      const before = table.openReader(0);
      expect(before.terms('early')).to.eql(['sea']);
      addWords(table, later);
      const after = table.openReader(0);
      for (const field of ['early', 'late']) {
        const counts = [after, before].map((reader) => [
          reader.postings(field, 'sea')?.docs.length,
          reader.fieldStatistics(field)?.docCount,
        ]);
        expect(counts).to.eql([
          [2 + later, 2 + later],
          [2, 2],
        ]);
      }
      expect(after.fieldStatistics('absent')).to.equal(undefined);
    });
  }
});
