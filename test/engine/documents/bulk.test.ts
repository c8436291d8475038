import { expect } from 'chai';
import fc from 'fast-check';
import { engineClient } from '../client.js';

describe('bulk requests', () => {
  it('fails an item with a malformed source, an empty id or a bad index alone', () => {
    const body = '{"index":{}}\n{x\n{"index":{"_id":""}}\n{}\n{"index":{"_index":"B"}}\n{}\n\n{"index":{}}\n{}\n';
    const { items } = engineClient().ok('POST /a/_bulk', body);
    expect(items.map(({ index }: any) => index.error?.type ?? index.result)).to.deep.equal([
      'mapper_parsing_exception',
      'illegal_argument_exception',
      'invalid_index_name_exception',
      'created',
    ]);
  });

  const refused = [
    ['{"index":{}}\n{}', 'The bulk request must be terminated by a newline [\\n]'],
    ['{}\n{}\n', 'Malformed action/metadata line [1], expected FIELD_NAME but found [END_OBJECT]'],
    ['{"index":{"_routing":"r"}}\n{}\n', 'Action/metadata line [1] contains an unknown parameter [_routing]'],
    ['{"index":{}}\n{}\n{"delete":{}}\n', 'Validation Failed: 1: id is missing;'],
    ['{"index":{}}\n', 'Validation Failed: 1: no requests added;'],
  ];
  for (const [body, reason] of refused) {
    it(`writes nothing when ${reason}`, () => {
      const { send } = engineClient();
      expect(send('POST /a/_bulk', body).body.error.reason).to.equal(reason);
      expect(send('HEAD /a').status).to.equal(404);
    });
  }

  it('answers any lines with a result or an error of the server', () => {
    const keys = ['_id', '_index', '_type', 'routing', 'version', 'version_type', 'if_seq_no', '_source', 'op_type'];
    const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('1', 'a', 'external', 'create'));
    const action = fc.tuple(
      fc.constantFrom('index', 'create', 'update', 'delete'),
      fc.dictionary(fc.constantFrom(...keys), value, { maxKeys: 2 }),
    );
    const content = fc.dictionary(fc.constantFrom('doc', 'upsert', 'doc_as_upsert', '_source', 'x'), value, {
      maxKeys: 2,
    });
    const line = fc.oneof(
      action.map(([name, metadata]) => JSON.stringify({ [name]: { _id: '1', ...metadata } })),
      content.map((json) => JSON.stringify(json)),
      fc.string({ maxLength: 3 }),
    );
    const { send } = engineClient();
    fc.assert(
      fc.property(fc.array(line, { maxLength: 4 }), (lines) => {
        expect(send('POST /a/_bulk', `${lines.join('\n')}\n`).text).not.to.contain('engine_fault');
      }),
      { seed: 5, numRuns: 1000 },
    );
  });
});
