import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { filesBelow } from '../../harness/files/paths.js';
import { PROJECT, corpusPath } from '../conformance/corpus.js';
import { withRealServer } from '../conformance/real.js';
import type { Row } from '../doc-sections.js';
import { type Job, median, medians, nodeProcess } from './measure.js';
import { recordRequests } from './recording-proxy.js';

const CORPUS = 'es-7.3';
const script = (name: string): string => join(PROJECT, 'tools/bench', name);
const docproof = (...words: string[]): Job => nodeProcess([join(PROJECT, 'dist/cli.js'), ...words]);
const wholeCorpus = (...words: string[]): Job =>
  docproof('run', '--config', corpusPath(CORPUS, 'docproof.yaml'), ...words);

function time(seconds: number): string {
  return seconds < 0.1 ? `${(seconds * 1000).toPrecision(2)} ms` : `${seconds.toPrecision(3)} s`;
}

function atMost(what: string, against: string, [own, other]: number[], goal: number): Row {
  return [
    what,
    time(own),
    against,
    time(other),
    `${(own / other).toFixed(2)}×`,
    `at most ${goal}×`,
    own / other <= goal ? 'yes' : '**no**',
  ];
}

function memory(what: string, peakMiB: number, goal: number): Row {
  return [what, `${Math.round(peakMiB)} MiB`, '', '', '', `under ${goal} MiB`, peakMiB < goal ? 'yes' : '**no**'];
}

async function seconds(rounds: number, ...jobs: Job[]): Promise<number[]> {
  return (await medians(rounds, ...jobs)).map((measurement) => measurement.seconds);
}

async function floor(scratch: string): Promise<Row[]> {
  const features = join(scratch, 'features');
  await docproof('extract', '--config', corpusPath(CORPUS, 'docproof.yaml'), '--out', features)();
  for (const path of filesBelow(features)) {
    const skeleton =
      readFileSync(path, 'utf8').match(/^(Feature:| {2}(Background|Scenario):| {4}(Given|When|Then|And) )/gm) ?? [];
    writeFileSync(path, skeleton.map((start) => (start.endsWith(':') ? start : `${start}nothing`)).join('\n'));
  }
  const times = await seconds(
    5,
    wholeCorpus(),
    nodeProcess([script('floor.js'), corpusPath(CORPUS, 'reference'), features]),
  );
  return [atMost('`es-7.3` on the bundled engine', 'the floor', times, 2)];
}

async function onePage(scratch: string): Promise<Row[]> {
  writeFileSync(join(scratch, 'trivial.feature'), 'Feature: One\n  Scenario: One\n    Given nothing\n');
  const cucumber = nodeProcess(
    [
      join(PROJECT, 'node_modules/@cucumber/cucumber/bin/cucumber.js'),
      '--import',
      script('empty-step.js'),
      'trivial.feature',
    ],
    scratch,
  );
  const times = await seconds(15, docproof('run', join(PROJECT, 'specs/analysis/stemming.adoc')), cucumber);
  return [atMost('one page', '`cucumber-js` on one trivial feature', times, 2)];
}

async function tenCopies(scratch: string): Promise<Row[]> {
  const copies = join(scratch, 'copies');
  mkdirSync(copies);
  for (const path of filesBelow(corpusPath(CORPUS, 'reference'))) {
    for (let copy = 0; copy < 10; copy++)
      cpSync(path, join(copies, String(copy), path.slice(corpusPath(CORPUS).length)));
  }
  const config = parse(readFileSync(corpusPath(CORPUS, 'docproof.yaml'), 'utf8')) as {
    setups: string;
    apiSpec: string;
    engine: { configDir: string };
  };
  const engine = { ...config.engine, configDir: corpusPath(CORPUS, config.engine.configDir) };
  const moved = {
    ...config,
    pages: ['**/*.asciidoc'],
    setups: corpusPath(CORPUS, config.setups),
    apiSpec: corpusPath(CORPUS, config.apiSpec),
    engine,
  };
  writeFileSync(join(copies, 'docproof.yaml'), stringify(moved));
  const [ten, one] = await medians(3, docproof('run', copies), wholeCorpus());
  return [
    atMost('ten copies of `es-7.3`', 'one copy', [ten.seconds, one.seconds], 11),
    memory('peak memory, ten copies', ten.peakMiB, 1536),
    memory('peak memory, one copy', one.peakMiB, 600),
  ];
}

async function engineScale(): Promise<Row[]> {
  const taken: Record<'indexing' | 'search', number>[][] = [[], []];
  for (let round = 0; round < 5; round++) {
    for (const [at, size] of ['100000', '10000'].entries())
      taken[at].push(JSON.parse((await nodeProcess([script('engine-scale.js'), size])()).stdout));
  }
  const times = (key: 'indexing' | 'search'): number[] =>
    taken.map((own) => median(own.map((figures) => figures[key])));
  return [
    atMost('indexing 100,000 documents', '10,000', times('indexing'), 12),
    atMost("a rare term's search in 100,000", 'in 10,000', times('search'), 2),
  ];
}

async function realServer(scratch: string): Promise<Row[]> {
  const measure = async (url: string): Promise<number[]> => {
    // The recording run also warms the server up.
    const requests = join(scratch, 'requests.json');
    writeFileSync(requests, JSON.stringify(await recordRequests(url, (proxy) => wholeCorpus('--target', proxy)())));
    return seconds(
      3,
      wholeCorpus(),
      wholeCorpus('--target', url, '--allow-wipe'),
      nodeProcess([script('bare-client.js'), url, requests]),
    );
  };
  const [bundled, real, bare] = await withRealServer('elasticsearch', measure, {
    configDir: corpusPath(CORPUS, 'config'),
    onDisk: true,
  });
  return [
    [
      '`es-7.3` on the bundled engine',
      time(bundled),
      'on the real server',
      time(real),
      `${(real / bundled).toFixed(1)}× faster`,
      'at least 40× faster',
      real / bundled >= 40 ? 'yes' : '**no**',
    ],
    atMost('`es-7.3` on the real server', 'a bare client', [real, bare], 1.1),
  ];
}

export const PAIRS = new Map<string, (scratch: string) => Promise<Row[]>>([
  ['real-server', realServer],
  ['floor', floor],
  ['one-page', onePage],
  ['ten-copies', tenCopies],
  ['engine-scale', engineScale],
]);
