import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { analyzeClient } from './analyze.js';

describe('analysis in index settings', () => {
  const refusalOf = (analysis: object, options = {}) => {
    const { status, body } = analyzeClient(options).send('PUT /notes', { settings: { analysis } });
    return `${status} ${body.error?.reason}`;
  };

  it('refuses broken definitions when the index is created', () => {
    expect(refusalOf({ analyzer: { a: { filter: ['lowercase'] } } })).to.equal(
      '400 analyzer [a] must specify either an analyzer type, or a tokenizer',
    );
    expect(refusalOf({ analyzer: { a: { tokenizer: 'standard', filter: ['nope'] } } })).to.equal(
      '400 Custom Analyzer [a] failed to find filter under name [nope]',
    );
    expect(refusalOf({ filter: { f: { type: 'nope' } } })).to.equal('400 Unknown filter type [nope] for [f]');
    expect(refusalOf({ normalizer: { n: { char_filter: ['html_strip'] } } })).to.equal(
      '400 Custom normalizer [n] may not use char filter [html_strip]',
    );
    expect(refusalOf({ analyzer: { _a: { type: 'simple' } } })).to.equal(
      `400 analyzer name must not start with '_'. got "_a"`,
    );
  });

  it('refuses synonyms after a filter that stacks tokens, also one used by name', () => {
    const analysis = {
      filter: { s: { type: 'synonym', synonyms: ['a, b'] } },
      analyzer: { a: { tokenizer: 'standard', filter: ['shingle', 's'] } },
    };
    expect(refusalOf(analysis)).to.equal('400 Token filter [shingle] cannot be used to parse synonyms');
  });

  it('refuses filters that name each other without end', () => {
    const analysis = {
      filter: { m: { type: 'multiplexer', filters: ['m'] } },
      analyzer: { a: { tokenizer: 'standard', filter: ['m'] } },
    };
    expect(refusalOf(analysis)).to.match(/^400 token filters refer to each other/);
  });

  it('finds a removed filter at creation from 7.6 on, and before that on first use', () => {
    const analysis = { analyzer: { a: { tokenizer: 'standard', filter: ['standard'] } } };
    expect(refusalOf(analysis)).to.equal('200 undefined');
    expect(refusalOf(analysis, { version: '7.6.0' })).to.equal('400 The [standard] token filter has been removed.');
  });

  it('lets an index define a stemmer that the engine lacks, and answers 501 when it is used', () => {
    const { ok, send } = analyzeClient({ version: '7.6.0' });
    const analysis = {
      filter: { f: { type: 'stemmer', language: 'dutch_kp' } },
      analyzer: { a: { tokenizer: 'standard', filter: ['f'] } },
    };
    ok('PUT /notes', { settings: { analysis } });
    expect(send('POST /notes/_analyze', { analyzer: 'a', text: 'fietsen' }).status).to.equal(501);
  });

  it('makes shorter edge grams by name than by type', () => {
    const { ok } = analyzeClient();
    const analyzer = {
      named: { tokenizer: 'keyword', filter: ['edge_ngram'] },
      typed: { tokenizer: 'keyword', filter: ['f'] },
    };
    ok('PUT /notes', { settings: { analysis: { filter: { f: { type: 'edge_ngram' } }, analyzer } } });
    const terms = (name: string) =>
      ok('POST /notes/_analyze', { analyzer: name, text: 'owl' }).tokens.map(({ token }: any) => token);
    expect([terms('named'), terms('typed')]).to.deep.equal([['o'], ['o', 'ow']]);
  });

  it("analyses a field's values with the gap of its mapping", () => {
    const { ok } = analyzeClient();
    ok('PUT /notes', { mappings: { properties: { body: { type: 'text', position_increment_gap: 5 } } } });
    expect(ok('POST /notes/_analyze', { field: 'body', text: ['a', 'b'] }).tokens[1]).to.include({
      position: 6,
      start_offset: 2,
    });
  });
});

describe('files named by analysis settings', () => {
  let folder: string;
  const stopWith = (path: string) => [{ type: 'stop', stopwords_path: path }];
  const client = () => analyzeClient({ configDir: join(folder, 'config') });

  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'docproof-analysis-'));
    mkdirSync(join(folder, 'config/lists'), { recursive: true });
    writeFileSync(join(folder, 'outside.txt'), 'owl\n');
    writeFileSync(join(folder, 'config/lists/birds.txt'), '# birds\r\n  owl \r\n\r\nwren');
    writeFileSync(join(folder, 'config/latin1.txt'), Buffer.from([0x63, 0xe9, 0x0a]));
    writeFileSync(
      join(folder, 'config/breaks.xml'),
      '<hyphenation-info><classes>aA eE mM rR sS tT uU</classes><patterns>1t 1m</patterns></hyphenation-info>',
    );
    mkdirSync(join(folder, 'config/hunspell/xx'), { recursive: true });
    writeFileSync(
      join(folder, 'config/hunspell/xx/xx.aff'),
      'SET UTF-8\nPFX U Y 1\nPFX U 0 un .\nSFX G Y 2\nSFX G e ing e\nSFX G 0 ing [^e]\n',
    );
    writeFileSync(join(folder, 'config/hunspell/xx/xx.dic'), '3\nbake/G\nlace/GU\nlacing\n');
    symlinkSync(join(folder, 'outside.txt'), join(folder, 'config/leaves.txt'));
    symlinkSync(folder, join(folder, 'config/up'));
    symlinkSync('lists/birds.txt', join(folder, 'config/stays.txt'));
  });
  after(() => rmSync(folder, { recursive: true }));

  it('reads a word a line, without comments, also through a link that stays inside', () => {
    expect(client().terms(stopWith('lists/birds.txt'), 'owl fox wren')).to.equal('fox');
    expect(client().terms(stopWith('stays.txt'), 'owl fox wren')).to.equal('fox');
  });

  it('treats whatever lies outside configDir as missing', () => {
    for (const path of [
      '../outside.txt',
      join(folder, 'outside.txt'),
      'leaves.txt',
      'up/outside.txt',
      'absent.txt',
      'lists',
    ]) {
      expect(client().refusal(stopWith(path))).to.equal(`400 IOException while reading stopwords_path: ${path}`);
    }
  });

  it('refuses a file that is not UTF-8', () => {
    expect(client().refusal(stopWith('latin1.txt'))).to.match(/^400 Unsupported character encoding/);
  });

  it('does not blame the page when there is no configDir', () => {
    expect(analyzeClient().refusal(stopWith('lists/birds.txt'))).to.match(/^501 /);
  });

  it('stems with the Hunspell dictionary of a locale', () => {
    const hunspell = (locale: string) => [{ type: 'hunspell', locale }];
    expect(client().graph(hunspell('xx'), 'Baking unbaking unlacing lacing')).to.equal(
      'bake@0 unbaking@1 lace@2 lacing@3 lace@3',
    );
    expect(client().refusal(hunspell('../..'))).to.match(/^501 /);
  });

  it('finds subwords only between the breaks of a hyphenation file', () => {
    const filter = {
      type: 'hyphenation_decompounder',
      hyphenation_patterns_path: 'breaks.xml',
      word_list: ['maus', 'aus', 'tree'],
    };
    expect(client().terms([filter], 'maustree')).to.equal('maustree maus tree');
  });
});
