import { expect } from 'chai';
import fc from 'fast-check';
import { libraryCalls } from '../engine/scripting/library-calls.js';
import { type Answer, connectOracle } from './oracle.js';
import { SCRIPTS } from './script-cases.js';

const SCRIPTS_PER_TOPIC = 60;

function essence({ body }: Answer): string {
  return body.result ?? `${body.error.reason}: ${body.error.caused_by?.type}`;
}

/** `leastAnswered` is a share: two servers that refused everything would agree too. */
async function expectAgreement(sources: readonly string[], leastAnswered: number): Promise<void> {
  const oracle = await connectOracle();
  const differences: string[] = [];
  let answered = 0;
  for (const source of sources) {
    const { real, engine } = await oracle.both('POST /_scripts/painless/_execute', { script: { source } });
    // The server's compiler makes invalid bytecode of a few valid scripts.
    if (engine.status === 501 || essence(real).endsWith('verify_error')) continue;
    if (real.status === 200) answered++;
    if (essence(real) !== essence(engine)) differences.push(`${source} gave ${essence(engine)}, not ${essence(real)}`);
  }
  expect(differences, differences.join('\n')).to.have.length(0);
  expect(answered / sources.length).to.be.above(leastAnswered);
}

describe('Painless, against the real server', () => {
  for (const [topic, scripts] of Object.entries(SCRIPTS)) {
    it(`gives its value or its kind of error for ${SCRIPTS_PER_TOPIC} generated scripts on ${topic}`, () =>
      expectAgreement(fc.sample(scripts, { seed: 7, numRuns: SCRIPTS_PER_TOPIC }), 0.2));
  }

  it('gives its value or its kind of error for a call of each member of the library', () =>
    expectAgreement(
      libraryCalls({ extreme: false }).flatMap(({ script }, seed) => fc.sample(script, { seed, numRuns: 1 })),
      0.7,
    ));
});
