import { type Result, compare, run } from '../../harness/index.js';
import { tally } from '../../reports/tally.js';
import { percent } from '../../reports/text.js';
import { type Row, markdownTable, writeSection } from '../doc-sections.js';
import { type ProductName, type RealServerOptions, startRealServer } from '../real-server/index.js';
import { reasonRows } from './bundled.js';
import { complain, corpusPath, countedScenarios, runRatchet } from './corpus.js';

const CORE_CHAPTERS = /\/(analysis|mapping|query-dsl|search|docs|indices|how-to|index-modules)\//;
const CORE_APIS = ['_search', '_analyze', '_doc', '_mapping'];

export async function withRealServer<T>(
  product: ProductName,
  use: (url: string) => Promise<T>,
  options: Omit<RealServerOptions, 'product'> = {},
): Promise<T> {
  const server = await startRealServer({ product, ...options });
  return use(server.url).finally(server.stop);
}

function share(name: string, verdicts: readonly boolean[], least: number): Row {
  const agreeing = verdicts.filter(Boolean).length;
  if (verdicts.length === 0 || agreeing * 100 < least * verdicts.length)
    complain(`${name}: ${agreeing} of ${verdicts.length}, which is under ${least}%`);
  return [name, verdicts.length, agreeing, percent(agreeing, verdicts.length), `${least}%`];
}

function responseAgreement({ scenarios }: Result, chapters: RegExp, apis?: readonly string[]): boolean[] {
  const responses = scenarios.filter(({ file }) => chapters.test(file)).flatMap((scenario) => scenario.responses ?? []);
  return responses.filter(({ api }) => apis?.includes(api) ?? true).map(({ agrees }) => agrees);
}

function countsRow(name: string, scenarios: Result['scenarios']): Row {
  const counts = tally(scenarios);
  const sum = (key: 'requests' | 'checks'): number =>
    scenarios.reduce((total, scenario) => total + (scenario[key] ?? 0), 0);
  return [
    name,
    scenarios.length,
    counts.verified,
    counts['only ran'],
    counts.failed,
    counts.errored,
    sum('requests'),
    sum('checks'),
  ];
}

/** The corpora on real servers, and the bundled engine against those servers. */
export async function checkRealServers(update: boolean): Promise<void> {
  const counts: Row[] = [
    ['corpus and server', 'scenarios', 'verified', 'only ran', 'failed', 'errored', 'requests', 'checks'],
  ];
  const causes: Row[] = [['corpus', 'scenarios', 'cause', 'where']];
  const agreement: Row[] = [['what is compared', 'compared', 'agree', 'share', 'least allowed']];
  const runOn = async (corpus: string, target: string): Promise<Result> => {
    const result = await runRatchet(corpus, `${corpus}.real`, { target, updateBaseline: update });
    const counted = countedScenarios(corpus, result);
    counts.push(countsRow(`${corpus} on ${result.target?.product} ${result.target?.version}`, counted));
    causes.push(...reasonRows(corpus, counted));
    return result;
  };
  const config = corpusPath('es-7.3', 'docproof.yaml');
  const withElasticsearch = <T>(use: (url: string) => Promise<T>): Promise<T> =>
    withRealServer('elasticsearch', use, { configDir: corpusPath('es-7.3', 'config') });

  await withElasticsearch(async (url) => {
    await runOn('es-7.3', url);
    await runOn('rest-api', url);
    const engine = await compare({ config, targets: ['engine', url] });
    const copy = await withElasticsearch((second) => compare({ config, targets: [url, second] }));
    const ran = copy.scenarios.filter(({ status }) => status !== 'skipped');
    agreement.push(
      share(
        'engine and server: search, analyze, document and mapping responses of the eight core chapters',
        responseAgreement(engine, CORE_CHAPTERS, CORE_APIS),
        95,
      ),
      share(
        'engine and server: search responses of the aggregations chapter',
        responseAgreement(engine, /\/aggregations\//, ['_search']),
        95,
      ),
      share('engine and server: all responses', responseAgreement(engine, /./), 90),
      share(
        'two copies of the server: scenarios without a difference',
        ran.map(({ status }) => status === 'passed'),
        98,
      ),
    );
  });

  await withRealServer('opensearch', async (url) => {
    const real = await runOn('opensearch-2.19', url);
    const { scenarios } = await run({ config: corpusPath('opensearch-2.19', 'docproof.yaml') });
    const verdicts = scenarios.flatMap(({ status }, at) =>
      status === 'unsupported' ? [] : status === real.scenarios[at].status,
    );
    agreement.push(
      share(
        'engine and OpenSearch: verdicts on the scenarios of opensearch-2.19 that the engine supports',
        verdicts,
        90,
      ),
    );
  });

  await withRealServer('opensearch-3', (url) => runOn('opensearch-3.5', url));

  const sections = {
    real: markdownTable(counts),
    'real-failures': markdownTable(causes, true),
    agreement: markdownTable(agreement),
  };
  for (const [name, table] of Object.entries(sections)) {
    console.log(`\n${table}`);
    if (update) writeSection('conformance.md', name, table);
  }
}
