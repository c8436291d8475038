import { ResponseDiff } from '../../../harness/compare/response-diff.js';
import { Masks } from '../../../harness/match/masks.js';
import { profileOf } from '../../../harness/profiles/registry.js';
import { EngineTarget } from '../../../harness/targets/engine-target.js';
import type { ProductName } from '../../real-server/index.js';
import { brokenScripts } from './broken.js';
import { engineLike } from './engine-like.js';
import { type Judgement, disagreementOf } from './judgement.js';
import { missingModule } from './missing-modules.js';
import type { Oracle } from './oracle.js';
import { type Played, playAll } from './play.js';
import { RealNode } from './real-node.js';
import { type Script, bodyText, digestOf, readSet } from './scenario-file.js';

export const BROKEN = 'broken';

export function scriptsOf(set: string, product: ProductName, seed: number): Script[] {
  const isForProduct = ({ products }: Script): boolean => products.length === 0 || products.includes(product);
  if (set !== BROKEN) return readSet(set).filter(isForProduct);
  const valid = readSet('applications').filter(({ name }) => !/^\S*mistakes/.test(name));
  return brokenScripts(valid.filter(isForProduct), seed);
}

function modulesLacking(product: ProductName, { refusal, exchanges }: Played): (string | undefined)[] {
  return (refusal ? [refusal] : exchanges).map((exchange) => missingModule(product, exchange));
}

function requestText({ data, calls }: Script): string {
  return [...data, ...calls].map((call) => `${call.path}\n${bodyText(call) ?? ''}`).join('\n');
}

/** A scenario that needs a missing module is left out, unless the two have differed before it came to that. */
export function judge(product: ProductName, script: Script, real: Played, engine: Played, origin?: Played): Judgement {
  const { name } = script;
  const lacking = modulesLacking(product, real);
  const leftOut = [...lacking, ...(origin ? modulesLacking(product, origin) : [])].find(Boolean);
  if (leftOut && (origin || real.refusal)) return { name, leftOut };
  if (real.refusal) throw new Error(`${product} refuses the data of ${name}: ${real.refusal.text}`);
  if (engine.refusal)
    return { name, disagreement: { cause: 'the engine refuses the data', engine: engine.refusal, divergences: [] } };
  const profile = profileOf({});
  const diff = new ResponseDiff(profile, new Masks(profile.volatility.masks), requestText(script), [real, engine]);
  const answered = real.exchanges.slice(0, leftOut ? lacking.indexOf(leftOut) : undefined);
  const disagreement = answered
    .map((exchange, at) => disagreementOf(exchange, engine.exchanges[at], diff.between(exchange, engine.exchanges[at])))
    .slice(origin ? -1 : 0)
    .find(Boolean);
  return disagreement ? { name, disagreement } : { name, leftOut };
}

export async function judgeScripts(oracle: Oracle, scripts: readonly Script[]): Promise<Judgement[]> {
  const { product } = oracle;
  const asked = [...scripts, ...scripts.flatMap(({ origin }) => origin ?? [])];
  const answers = await oracle.answers(
    'scenarios',
    asked,
    ({ data, calls }) => digestOf(data, calls),
    async (url, open) => {
      const played = await playAll(await RealNode.at(url, product), open);
      return open.map((script) => played.get(script) as Played);
    },
  );
  const real = new Map(asked.map((script, at) => [script, answers[at]]));
  const engine = await playAll(new EngineTarget(engineLike(product)), scripts);
  return scripts.map((script, at) =>
    judge(product, script, answers[at], engine.get(script) as Played, script.origin && real.get(script.origin)),
  );
}
