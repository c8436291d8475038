import { expect } from 'chai';
import type { DialectName } from '../../../engine/index.js';
import { engineClient } from '../client.js';
import { EXAMPLES } from './examples/index.js';
import { answerOf, orchard } from './examples/orchard.js';

for (const [version, subject, examples] of EXAMPLES) {
  describe(`${subject} of ${version}`, () => {
    let client: ReturnType<typeof engineClient>;

    before(() => {
      client = engineClient({ version, dialect: version.replace(/^2.*/, 'opensearch-2').split('.')[0] as DialectName });
      for (const [line, body] of orchard(version)) expect(client.ok(line, body).errors).not.to.equal(true);
    });

    for (const [title, body, answer] of examples) {
      it(title, () => expect(answerOf(client.send('POST /orchard/_search', body))).to.deep.equal(answer));
    }
  });
}
