import { expect } from 'chai';
import { ESLint } from 'eslint';

const linter = new ESLint();

async function problems(filePath: string, ...lines: string[]) {
  const [{ messages }] = await linter.lintText(`${lines.join('\n')}\n`, { filePath });
  return messages.filter(({ ruleId }) => !ruleId?.endsWith('no-unused-vars')).map(({ message }) => message);
}

describe('the linter, on floors', () => {
  const upward = [
    "import { parseQuery } from '../search/queries/parse.js';",
    "import type { Query } from '../search/query.js';",
    "export { parseQuery } from '../search/queries/parse.js';",
    "export * from '../search/query.js';",
    "await import('../search/query.js');",
    "type Query = import('../search/query.js').Query;",
  ];
  for (const line of upward)
    it(`refuses ${line}`, async () => {
      const found = await problems('engine/mapping/example.ts', line);
      expect(found).to.have.length(1);
      expect(found[0]).to.match(/^The floor "data" may not import engine\/search\/.*higher floor "APIs"/);
    });

  it('allows the same floor and those below', async () => {
    const imports = ["import { Shard } from '../store/shard.js';", "import { unsupported } from '../errors.js';"];
    expect(await problems('engine/mapping/example.ts', ...imports)).to.eql([]);
  });

  it('refuses a folder that is on no floor', async () => {
    expect((await problems('engine/attic/example.ts', 'export {};'))[0]).to.contain('on no floor');
  });
});

describe('the linter, on the harness', () => {
  it('refuses an import from a later folder', async () => {
    const found = await problems('harness/match/example.ts', "import { Skipped } from '../session/verdicts.js';");
    expect(found[0]).to.contain('higher floor "session"');
  });

  it('lets no floor reach into the profile of Elasticsearch', async () => {
    const line = "import { apiName } from '../profiles/elasticsearch/api-name.js';";
    expect((await problems('harness/run/example.ts', line))[0]).to.contain('through its registry');
  });
});

describe('the linter, on traits', () => {
  it('refuses a release that is named outside their folder', async () => {
    const found = await problems('engine/search/example.ts', "import { since } from '../dialects/trait.js';");
    expect(found[0]).to.contain('Only engine/dialects/traits names releases');
  });

  it('wants capitals', async () => {
    const found = await problems('engine/dialects/traits/example.ts', 'export const hasBirds = 1;');
    expect(found[0]).to.contain('in capitals');
  });

  it('sorts them with their comments', async () => {
    const [{ output }] = await new ESLint({ fix: true }).lintText(
      '/** Of B. */\nexport const B = 2;\nexport const A = 1;\n',
      { filePath: 'engine/dialects/traits/example.ts' },
    );
    expect(output).to.equal('export const A = 1;\n/** Of B. */\nexport const B = 2;\n');
  });
});
