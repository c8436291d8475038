import { expect } from 'chai';
import fc from 'fast-check';
import type { DocumentBlock } from '../../../engine/store/document-table.js';
import type { ShardReader } from '../../../engine/store/reader.js';
import { Shard } from '../../../engine/store/shard.js';
import { compareCodePoints } from '../../../engine/store/value-order.js';

const TERMS = ['a', 'b', 'c', 'd'];

function block(id: string, words: string[], seqNo = 0): DocumentBlock {
  const tokens = words.map((term, position) => ({ term, position, startOffset: 0, endOffset: 0 }));
  return {
    stored: { id, type: '_doc', version: 1, seqNo, primaryTerm: 1 },
    documents: [{ fields: new Map([['text', { tokens }]]) }],
  };
}

/** The positions of each term in each live document, as `term id positions`. */
function viewOf(reader: ShardReader): string[] {
  const lines = reader.terms('text').flatMap((term) => {
    const { docs, positions } = reader.postings('text', term)!;
    return docs.flatMap((doc, at) => (reader.isLive(doc) ? `${term} ${reader.stored(doc).id} ${positions[at]}` : []));
  });
  return lines.sort();
}

function naiveViewOf(documents: Map<string, string[]>): string[] {
  const lines = [...documents].flatMap(([id, words]) =>
    [...new Set(words)].map((term) => `${term} ${id} ${words.flatMap((word, at) => (word === term ? at : []))}`),
  );
  return lines.sort();
}

describe('a shard', () => {
  const id = fc.constantFrom('1', '2', '3', '4', '5');
  const step = fc.oneof(
    fc.record({ kind: fc.constant('put'), id, words: fc.array(fc.constantFrom(...TERMS), { maxLength: 4 }) }),
    fc.record({ kind: fc.constant('delete'), id }),
    fc.record({ kind: fc.constantFrom('refresh', 'merge', 'expunge') }),
  );

  it('gives readers that show the documents as of their refresh, whatever happens later', () => {
    fc.assert(
      fc.property(fc.array(step, { maxLength: 40, size: 'max' }), fc.boolean(), (steps, softDeletes) => {
        const shard = new Shard(0, { typedIds: false, softDeletes });
        const documents = new Map<string, string[]>();
        const opened: [ShardReader, string[]][] = [];
        let visible: string[] = [];
        steps.forEach((each: any, seqNo) => {
          if (each.kind === 'put') {
            shard.put(block(each.id, each.words, seqNo));
            documents.set(each.id, each.words);
          } else if (each.kind === 'delete') {
            shard.delete('_doc', each.id, { version: 1, seqNo, primaryTerm: 1, time: 0 });
            documents.delete(each.id);
          } else {
            if (each.kind === 'merge') shard.merge(1 + (seqNo % 2));
            else if (each.kind === 'expunge') shard.expungeDeletes();
            else shard.refresh();
            visible = naiveViewOf(documents);
          }
          opened.push([shard.reader(), visible]);
        });
        for (const [reader, expected] of opened) expect(viewOf(reader)).to.deep.equal(expected);
        expect(shard.documents().map(({ stored }) => stored.id)).to.have.members([...documents.keys()]);
      }),
      { seed: 11, numRuns: 300 },
    );
  });

  it('counts replaced documents in its statistics until a merge', () => {
    const shard = new Shard(0, { typedIds: false, softDeletes: true });
    shard.put(block('1', ['a', 'a', 'b']));
    shard.put(block('1', ['a']));
    shard.refresh();
    expect(shard.reader().fieldStatistics('text')).to.deep.equal({ docCount: 2, sumDocFreq: 3, sumTotalTermFreq: 4 });
    shard.merge(1);
    expect(shard.reader().fieldStatistics('text')).to.deep.equal({ docCount: 1, sumDocFreq: 1, sumTotalTermFreq: 1 });
  });

  it('does not grow without bound when one document is replaced again and again', () => {
    const shard = new Shard(0, { typedIds: false, softDeletes: true });
    for (let seqNo = 0; seqNo < 5000; seqNo++) {
      shard.put(block('1', ['a'], seqNo));
      shard.refresh();
    }
    expect(shard.reader().maxDoc).to.be.at.most(1001);
    expect(viewOf(shard.reader())).to.deep.equal(['a 1 0']);
  });

  it('keeps its terms in the order of their UTF-8 bytes', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'é', '\uffee', '😀', '𝒜') });
    fc.assert(
      fc.property(text, text, (left, right) => {
        expect(Math.sign(compareCodePoints(left, right))).to.equal(
          Buffer.compare(Buffer.from(left), Buffer.from(right)),
        );
      }),
      { seed: 11 },
    );
  });
});
