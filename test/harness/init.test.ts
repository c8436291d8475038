import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { parse } from 'yaml';
import { readGradleDocs } from '../../harness/init/gradle-setups.js';
import { Repository } from '../../harness/init/repository.js';
import { surveyRepository } from '../../harness/init/survey.js';
import { request, sourcePage, workspace } from './workspace.js';

const PAGE = '# Pots\n\n```json\nPUT /pots\n```\n';

async function survey(files: Record<string, string>, folder = '') {
  const found = await surveyRepository(new Repository(join(workspace(files).cwd, folder)));
  return {
    ...found,
    said: found.findings.join('\n'),
    config: parse(found.files.get('docproof.yaml') ?? '') as Record<string, unknown>,
  };
}

describe('init', () => {
  const sites: [name: string, files: Record<string, string>, pages: string[], exclude?: string[]][] = [
    ['MkDocs', { 'mkdocs.yml': '', 'docs/a/b.md': PAGE, 'site/b.md': PAGE }, ['docs/**/*.md']],
    [
      'Docusaurus',
      { 'web/docusaurus.config.ts': '', 'web/docs/a.mdx': PAGE, 'web/versioned_docs/1/a.mdx': PAGE },
      ['web/**/*.mdx'],
      ['web/versioned_docs'],
    ],
    [
      'VitePress',
      { 'docs/.vitepress/config.mts': '', 'docs/a.md': PAGE, 'README.md': PAGE, 'CHANGELOG.md': PAGE },
      ['*.md', 'docs/**/*.md'],
      ['CHANGELOG.md'],
    ],
    ['Hugo', { 'hugo.toml': 'baseURL = "/"', 'content/a.md': PAGE, 'themes/t/a.md': PAGE }, ['content/**/*.md']],
    [
      'Sphinx',
      { 'doc/conf.py': 'extensions = ["myst_parser"]', 'doc/a.md': PAGE, 'doc/_build/a.md': PAGE },
      ['doc/**/*.md'],
      ['doc/_build'],
    ],
    [
      'Jekyll',
      { '_config.yml': '', ...Object.fromEntries([...'abcde', 'site'].map((name) => [`_${name}/a.md`, PAGE])) },
      ['**/*.md'],
      ['_site'],
    ],
    [
      'Antora',
      {
        'antora.yml': '',
        'modules/ROOT/pages/a.adoc': request('GET /'),
        'modules/ROOT/examples/a.adoc': request('GET /'),
        'modules/ROOT/partials/a.adoc': request('GET /'),
      },
      ['modules/**/*.adoc'],
      ['modules/ROOT/examples', 'modules/ROOT/partials'],
    ],
  ];
  for (const [name, files, pages, exclude] of sites) {
    it(`finds the pages of a site made with ${name}`, async () => {
      const { config, said } = await survey(files);
      expect([config.pages, config.exclude, config.infer]).to.deep.equal([pages, exclude, true]);
      expect(said).to.include(name);
    });
  }

  it('takes the product from a Compose file where no page names one', async () => {
    const { config } = await survey({ 'a.md': PAGE, 'compose.yml': 'image: opensearchproject/opensearch:2.11.0' });
    expect(config).to.deep.include({ dialect: 'opensearch-2', engine: { version: '2.11.0' } });
  });

  it('takes request files for pages, and fixtures for none', async () => {
    const { config } = await survey({ 'a.http': 'GET http://h/', 'a.console': 'GET /', 'setups/b.console': 'PUT /b' });
    expect(config).to.deep.include({ pages: ['*.console', '*.http'], setups: 'setups' });
  });

  it('writes a sample page that passes where there is no example', async () => {
    const { cli } = workspace();
    expect((await cli(['init', '--ci', 'none'])).stdout).to.include('wrote   docs/example.adoc');
    expect((await cli(['run'])).stdout).to.include('1 verified');
  });

  const releases: [files: Record<string, string>, version: string | undefined, said: string][] = [
    [
      { '_config.yml': "opensearch_version: '2.19.1'\nlucene_version: 9.1", 'a.md': `OpenSearch 3.0\n${PAGE}` },
      '2.19.1',
      'OpenSearch 2.19.1 (from _config.yml)',
    ],
    [
      { 'compose.yaml': 'image: elasticsearch/elasticsearch:6.8.23', 'a.md': PAGE },
      '6.8.23',
      'Elasticsearch 6.8.23 (from compose.yaml)',
    ],
    [
      { 'a.md': `OpenSearch\nIntroduced 2.9\nIntroduced 2.11\n${PAGE}` },
      '2.11.0',
      'OpenSearch 2.11 (the latest that the pages name)',
    ],
    [{ '.env': 'STACK_VERSION=9.1.2', 'a.md': PAGE }, '9.1.2', 'Elasticsearch 9.1.2 (from .env)'],
    [{ 'a.md': `OpenSearch 3.5\n${PAGE}` }, '3.5.0', 'OpenSearch 3.5'],
    [{ 'a.md': PAGE }, undefined, 'assumed'],
  ];
  for (const [files, version, said] of releases) {
    it(`says "${said}" of the release`, async () => {
      const found = await survey(files);
      expect(found.config.engine).to.deep.equal(version && { version });
      expect(found.said).to.include(said);
    });
  }

  it('reads only the literal setups of a Gradle script', () => {
    const script = String.raw`
      buildRestTests.docs = fileTree(projectDir) {
        exclude 'README.asciidoc' // it's no page
        if (windows) { exclude 'a.asciidoc' }
      }
      buildRestTests.setups['plain'] = '''a\\b {'''
      /* setups['hidden'] = 'x' */
      tasks.named("buildRestTests").configure {
        setups['joined'] = setups['plain'] +
          """ \$c"""
        setups['joined'] += 'd'
        teardowns['tidy'] = 'e'
        setups['looped'] = 'f'
        for (int i = 0; i < 2; i++) { setups['looped'] += 'g' }
        setups['derived'] = setups['looped'] + 'h'
        setups['filled'] = "$name"
        setups['called'] = 'i'.repeat(2)
      }
      Closure make = { String name -> buildRestTests.setups[name] = 'j' }
      make('made', 5)`;
    const { fixtures, computed, excluded } = readGradleDocs(script);
    expect(Object.fromEntries(fixtures)).to.deep.equal({ plain: 'a\\b {', joined: 'a\\b { $cd', tidy: 'e' });
    expect(computed).to.deep.equal(['called', 'derived', 'filled', 'looped', 'made']);
    expect(excluded).to.deep.equal(['README.asciidoc']);
  });

  it("sets the server's own source tree up, from its top or from its docs", async () => {
    const tree = {
      'buildSrc/version.properties': 'elasticsearch = 7.6.1\nlucene = 8.4.0-snapshot',
      'rest-api-spec/src/main/resources/rest-api-spec/api/indices.create.json':
        '{"indices.create": {"url": {"paths": [{"path": "/{index}", "methods": ["PUT"]}]}}}',
      'docs/build.gradle': `buildRestTests.setups['pots'] = '''\n  - do:\n      indices.create: { index: pots }'''\nbuildRestTests.setups['big'] = big()`,
      'docs/reference/a.asciidoc': request('GET /pots', 'TEST[setup:pots]'),
      'README.md': PAGE,
    };
    const { cli, read } = workspace(tree);
    const { stdout } = await cli(['init', '--ci', 'none']);
    expect(stdout)
      .to.match(/makes with code.*: big\./)
      .and.include('(passed: 1)');
    expect(parse(read('docproof.yaml'))).to.deep.include({
      pages: ['docs/**/*.asciidoc'],
      engine: { version: '7.6.1' },
    });
    expect((await survey(tree, 'docs')).config.apiSpec).to.equal(
      '../rest-api-spec/src/main/resources/rest-api-spec/api',
    );
  });

  it('writes a job at the top of the repository that accepts known failures, and no new one', async () => {
    const { cli, read, write, cwd } = workspace({
      '.git/HEAD': '',
      'my docs/a.adoc': sourcePage('{"a":1}', '{"a":2}'),
    });
    const { stdout } = await cli(['init', 'my docs']);
    expect(stdout).to.include('(failed: 1)').and.not.include('npx');
    expect(existsSync(join(cwd, 'my docs/docs'))).to.equal(false);
    const { jobs } = parse(read('.github/workflows/docproof.yml')) as { jobs: { docs: { steps: { run?: string }[] } } };
    const [install, command] = jobs.docs.steps.flatMap(({ run }) => run ?? []);
    expect(install).to.equal('npm install --global ./.github/docproof.tgz');
    expect(execFileSync('tar', ['-tzf', '.github/docproof.tgz'], { cwd, encoding: 'utf8' })).to.include(
      'package/dist/cli.js\n',
    );
    const words = ['run', '--config', 'my docs/docproof.yaml', '--baseline', 'my docs/docproof-baseline.yaml'];
    expect(command.replaceAll("'", '')).to.include(`docproof ${words.join(' ')}`);
    expect((await cli(words)).status).to.equal(0);
    write('my docs/b.adoc', sourcePage('{"b":1}', '{"b":2}'));
    expect((await cli(words)).status).to.equal(1);
  });

  it('shows the job for a GitLab file that exists, and leaves the file as it is', async () => {
    const { cli, read } = workspace({ '.gitlab-ci.yml': 'mine: {}', 'a.md': PAGE });
    expect((await cli(['init'])).stdout).to.include('npm install --global ./.gitlab/docproof.tgz');
    expect(read('.gitlab-ci.yml')).to.equal('mine: {}');
  });
});
