import { requestTextOf } from '../../../harness/compare/compare.js';
import type { Release } from '../../../harness/config/releases.js';
import type { Exchange } from '../../../harness/session/conversation.js';
import type { Target, TargetResponse } from '../../../harness/targets/target.js';
import { lacksModule, missingModule } from '../../conformance/agreement/missing-modules.js';
import type { Oracle } from '../../conformance/agreement/oracle.js';
import { RealNode } from '../../conformance/agreement/real-node.js';
import { digestOf } from '../../conformance/agreement/scenario-file.js';
import { PRODUCTS } from '../../real-server/index.js';
import { type Case, proxied, runCase, suiteCases } from '../suite.js';
import { SharedSetups } from './shared-setups.js';

/** What one real server said in one scenario. */
export interface Answers {
  release: Release;
  of: Case;
  /** None, if the server lacks a module that the scenario names. */
  exchanges: Exchange[];
  /** A module that the server missed, though the scenario does not name it. */
  unnamedModule?: { name: string; line: number };
  isConfirmable: boolean;
  /** Why the page is not true of the server. */
  failure?: string;
}

async function ask(server: Target, cases: readonly Case[]): Promise<TargetResponse[][]> {
  const shared = new SharedSetups(server);
  const all: TargetResponse[][] = [];
  for (const one of cases) {
    const responses: TargetResponse[] = [];
    const recording = proxied(shared, async (request, number) => (responses[number] = await shared.send(request)));
    await runCase(one, recording, 'record');
    all.push(responses);
  }
  await server.reset();
  return all;
}

function replaying({ product }: Oracle, responses: readonly TargetResponse[]): Target {
  let sent = 0;
  return {
    description: { name: product, version: PRODUCTS[product].version },
    send: async () => responses[sent++] ?? { status: 500, warnings: [], body: 'The server was not asked this.' },
    async reset() {
      sent = 0;
    },
  };
}

export async function answersOf(oracle: Oracle, release: Release, paths?: string[]): Promise<Answers[]> {
  const { product } = oracle;
  const cases = await suiteCases(release, paths);
  const askable = cases.filter(({ scenario }) => !scenario.modules?.some((name) => lacksModule(product, name)));
  const recordings = await oracle.answers(
    'suite',
    askable,
    ({ scenario }) => digestOf(requestTextOf(scenario)),
    async (url, open) => ask(await RealNode.at(url, product), open),
  );
  const answers: Answers[] = [];
  for (const of of cases) {
    const responses = recordings[askable.indexOf(of)] as TargetResponse[] | undefined;
    if (!responses) {
      answers.push({ release, of, exchanges: [], isConfirmable: false });
      continue;
    }
    const { exchanges = [] } = await runCase(of, replaying(oracle, responses), 'record');
    const { status, reason } = await runCase(of, replaying(oracle, responses));
    const [unnamedModule] = exchanges.flatMap((exchange) => {
      const name = missingModule(product, exchange);
      return name === undefined ? [] : [{ name: name.split(' ')[0], line: exchange.line }];
    });
    const failure = status === 'passed' ? undefined : (reason ?? status);
    answers.push({ release, of, exchanges, unnamedModule, isConfirmable: !unnamedModule, failure });
  }
  return answers;
}
