import { readFileSync, readdirSync } from 'node:fs';
import { expect } from 'chai';
import { type Answer, type Oracle, connectOracle } from './oracle.js';

/* Each file has sections that start with `# title`, then one request a line. ` | ` separates the lines of a body. */
const FOLDER = new URL('requests/', import.meta.url);
const VARYING_KEY = /^(took|ingest_took|throttled_millis|(index\.)?creation_date(_string)?|(index[._])?uuid)$/;

function parse(line: string): [request: string, body?: string] {
  const [, request, body] = /^(\S+ \S+) ?(.*)$/.exec(line)!;
  if (body === '') return [request];
  return [request, request.includes('_bulk') ? `${body.replaceAll(' | ', '\n')}\n` : body];
}

/** Of an error, in an item too, only the type counts. Generated ids have 20 characters or more. */
function essence({ status, text, body, warnings }: Answer) {
  function revive(key: string, value: any): unknown {
    if (VARYING_KEY.test(key) || (key === '_id' && value?.length >= 20)) return undefined;
    return key === 'error' || key === 'cause' ? value.type : value;
  }
  const messages = warnings.map((warning) => /"(.*)"/.exec(warning)?.[1]).sort();
  return { status, body: body && JSON.parse(text, revive), messages };
}

describe('the document, index and mapping APIs against the real server', () => {
  let oracle: Oracle;
  before(async () => {
    oracle = await connectOracle();
  });

  async function wipe() {
    // From 8 on, a wildcard deletes nothing.
    const { metadata } = await oracle.real.ok('GET /_cluster/state/metadata');
    for (const name of Object.keys(metadata.indices)) await oracle.real.ok(`DELETE /${encodeURIComponent(name)}`);
    await oracle.real.send('DELETE /_template/*');
    oracle.engine.engine.reset();
  }
  beforeEach(wipe);
  after(wipe);

  for (const file of readdirSync(FOLDER)) {
    for (const section of readFileSync(new URL(file, FOLDER), 'utf8').split(/^# /m).slice(1)) {
      const [title, ...lines] = section.trim().split('\n');
      it(`agree on ${title}`, async () => {
        for (const line of lines) {
          const answers = await oracle.bothIfAnswerable(...parse(line));
          if (answers) expect(essence(answers.engine), line).to.deep.equal(essence(answers.real));
        }
      }).timeout(120_000);
    }
  }
});
