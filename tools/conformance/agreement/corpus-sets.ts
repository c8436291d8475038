import { requestTextOf } from '../../../harness/compare/compare.js';
import { ResponseDiff } from '../../../harness/compare/response-diff.js';
import { Masks } from '../../../harness/match/masks.js';
import { profileOf } from '../../../harness/profiles/registry.js';
import { outcomeOf } from '../../../harness/run/cucumber.js';
import { openTarget } from '../../../harness/run/open-target.js';
import { planRun } from '../../../harness/run/plan.js';
import type { SessionMode, SessionOutcome } from '../../../harness/run/session.js';
import type { Scenario } from '../../../harness/scenarios/scenario.js';
import { resolveTarget } from '../../../harness/targets/target-spec.js';
import type { ProductName } from '../../real-server/index.js';
import { corpusPath } from '../corpus.js';
import { engineLike } from './engine-like.js';
import { type Disagreement, type Judgement, disagreementOf, gist } from './judgement.js';
import { missingModule } from './missing-modules.js';
import type { Oracle } from './oracle.js';
import { digestOf } from './scenario-file.js';

type Side = SessionOutcome & { at: number };

/** `record` compares every response, and `judge` the verdict on each scenario. */
export const CORPUS_SETS: Record<string, SessionMode> = {
  'es-7.6': 'record',
  'rest-api': 'record',
  'opensearch-3.5': 'judge',
};

function nameOf({ file, line }: Scenario): string {
  return `${file}:${line}`;
}

function moduleInFailure(product: ProductName, { failure }: Side): string | undefined {
  const { request, response } = failure ?? {};
  return request && response && missingModule(product, { request, text: response.body });
}

function stopOf({ status, reason, cause, failure }: Side): Disagreement {
  return { cause: `${status}: ${gist(cause ?? reason)}`, note: [reason, failure?.message].join(' '), divergences: [] };
}

/** One judgement for each answer of the server. From the first that needs a module, the two hold different things. */
function judgeResponses(product: ProductName, scenario: Scenario, real: Side, engine: Side): Judgement[] {
  const sides = [real, engine].map((side) => ({ ...side, exchanges: side.exchanges ?? [] }));
  const profile = profileOf({});
  const diff = new ResponseDiff(profile, new Masks(profile.volatility.masks), requestTextOf(scenario), sides);
  let leftOut: string | undefined;
  const judgements = sides[0].exchanges.map((exchange, at): Judgement => {
    const name = `${nameOf(scenario)} at line ${exchange.line}`;
    leftOut ??= missingModule(product, exchange);
    if (leftOut) return { name, leftOut };
    const other = sides[1].exchanges.at(at);
    if (!other) return { name, disagreement: { ...stopOf(engine), real: exchange } };
    return { name, disagreement: disagreementOf(exchange, other, diff.between(exchange, other)) };
  });
  if (leftOut || real.status !== 'errored' || sides[1].exchanges.length <= judgements.length) return judgements;
  // The server refused a fixture that the engine took.
  leftOut = moduleInFailure(product, real);
  const disagreement = { ...stopOf(real), cause: `only the server stops: ${gist(real.cause ?? real.reason)}` };
  return [...judgements, { name: nameOf(scenario), ...(leftOut ? { leftOut } : { disagreement }) }];
}

function judgeVerdict(product: ProductName, scenario: Scenario, real: Side, engine: Side): Judgement[] {
  const hasVerdict = ({ status }: Side): boolean => status === 'passed' || status === 'failed';
  const name = nameOf(scenario);
  if (!hasVerdict(real)) return [];
  const leftOut = moduleInFailure(product, real);
  if (leftOut || engine.status === real.status) return [{ name, leftOut }];
  if (!hasVerdict(engine)) return [{ name, disagreement: stopOf(engine) }];
  const { cause, note } = stopOf(real.status === 'failed' ? real : engine);
  const who = real.status === 'failed' ? 'server' : 'engine';
  return [
    {
      name,
      disagreement: { cause: `contradiction: only the ${who} ${cause}`, note, divergences: [], contradicts: true },
    },
  ];
}

/** Runs a corpus as `compare` or `run` does, with the engine set to the server's release. */
export async function judgeCorpus(
  oracle: Oracle,
  corpus: string,
  isWanted: (name: string) => boolean,
): Promise<Judgement[]> {
  const { product } = oracle;
  const mode = CORPUS_SETS[corpus];
  const { project, pages } = await planRun({ config: corpusPath(corpus, 'docproof.yaml') });
  const { dialect, version: engineVersion } = engineLike(product);

  async function runOn(target: string, scenarios: Scenario[]): Promise<Side[]> {
    const wanted = new Set(scenarios);
    const chosen = pages.map((page) => ({
      ...page,
      settings: { ...page.settings, dialect, engineVersion },
      scenarios: page.scenarios.filter((scenario) => wanted.has(scenario)),
    }));
    const opened = await openTarget(resolveTarget(target, project.config, {}), project.config);
    const run = await opened.run(chosen, mode, {});
    if (run.stopped) throw new Error(`${corpus} on ${target} ended early: ${run.stopped}`);
    return scenarios.map((scenario) => ({ ...outcomeOf(run, scenario), at: Date.now() }));
  }

  const scenarios = pages.flatMap((page) => page.scenarios).filter((scenario) => isWanted(nameOf(scenario)));
  const real = await oracle.answers(
    corpus,
    scenarios,
    (scenario) => digestOf(scenario.id, requestTextOf(scenario)),
    runOn,
  );
  const engine = await runOn('engine', scenarios);
  const judge = mode === 'record' ? judgeResponses : judgeVerdict;
  return scenarios.flatMap((scenario, at) => judge(product, scenario, real[at], engine[at]));
}
