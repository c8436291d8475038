import { expect } from 'chai';
import fc from 'fast-check';
import { changesBetween } from '../../harness/gate/changes.js';
import { request, response, workspace } from '../harness/workspace.js';

/** What is wrong with an example, and whether it checks anything. */
const KINDS = {
  verified: { faults: [], checks: true },
  unchecked: { faults: [], checks: false },
  'wrong a': { faults: ['a'], checks: true },
  'wrong b': { faults: ['b'], checks: true },
  'wrong a and b': { faults: ['a', 'b'], checks: true },
  'broken request': { faults: ['request'], checks: false },
} satisfies Record<string, { faults: string[]; checks: boolean }>;
type Kind = keyof typeof KINDS;

interface Example {
  index: number;
  kind: Kind;
  /** Which page and section. */
  place: number;
  indent: string;
}

const PLACES = ['a.adoc', 'a.adoc', 'b.adoc'];
const faultsOf = (kind: Kind): string[] => KINDS[kind].faults;

function exampleText({ index, kind, indent }: Example) {
  const has = (fault: string) => faultsOf(kind).includes(fault);
  const sent = `PUT /i${index}/_doc/1${has('request') ? '?nonsense' : ''}\n{ ${indent}"a": 1, "b": 1 }\nGET /i${index}/_source/1`;
  const documented = `{ "a": ${has('a') ? 2 : 1}, ${indent}"b": ${has('b') ? 2 : 1} }`;
  return request(sent) + (kind === 'unchecked' ? '' : response(documented));
}

function writePages(project: ReturnType<typeof workspace>, examples: Example[], title: string) {
  for (const page of new Set(PLACES)) {
    const sections = PLACES.flatMap((file, place) =>
      file === page
        ? [`== ${title} ${place}\n\n`, ...examples.filter((own) => own.place === place).map(exampleText)]
        : [],
    );
    project.write(page, sections.join(''));
  }
  project.write('c.adoc', request('GET /'));
}

const kind = fc.constantFrom(...(Object.keys(KINDS) as Kind[]));
const harmlessKind = fc.constantFrom<Kind>('verified', 'unchecked');
const place = fc.nat(PLACES.length - 1);
const edit = fc.oneof(
  fc.record({ does: fc.constant('resize' as const), at: fc.nat(), place, kind: fc.oneof(harmlessKind, kind) }),
  fc.record({ does: fc.constant('change' as const), at: fc.nat(), kind }),
  fc.record({ does: fc.constant('move' as const), at: fc.nat(), to: fc.nat(), place }),
  fc.record({ does: fc.constant('lay out' as const), at: fc.nat() }),
);

/**
 * One case inserts or deletes, but not both, since an example in the place of another is that one rewritten. For the
 * same reason, an example is either moved or changed.
 */
function edited(before: Example[], edits: (typeof edit extends fc.Arbitrary<infer T> ? T : never)[], grows: boolean) {
  const after = before.map((example) => ({ ...example }));
  const touched = new Set<Example>();
  for (const [count, own] of edits.entries()) {
    const at = own.at % after.length;
    const example = after[at];
    if (own.does === 'resize' && grows) after.splice(at, 0, { ...own, index: 100 + count, indent: '' });
    else if (own.does === 'lay out') example.indent = '\n    ';
    else if (touched.has(example)) continue;
    else if (own.does === 'change') example.kind = own.kind;
    else after.splice(at, 1);
    if (own.does === 'move') after.splice(own.to % (after.length + 1), 0, Object.assign(example, { place: own.place }));
    touched.add(example);
  }
  return after;
}

function isWorse(before: Example[], after: Example[]) {
  return after.some(({ index, kind }) => {
    const was = before.find((example) => example.index === index)?.kind ?? 'unchecked';
    return faultsOf(kind).some((fault) => !faultsOf(was).includes(fault)) || (KINDS[was].checks && !KINDS[kind].checks);
  });
}

describe('the gate, under random edits', function () {
  this.timeout(120_000);

  it('is red exactly when something got worse, and so is diff', async () => {
    const verdicts = new Set<boolean>();
    const examples = fc.array(fc.record({ kind, place }), { minLength: 5, maxLength: 6 });
    const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(examples, edits, fc.boolean(), async (drafts, own, grows) => {
        const before = drafts.map((draft, index) => ({ ...draft, index, indent: '' }));
        const after = edited(before, own, grows);
        const project = workspace();
        writePages(project, before, 'Part');
        const older = await project.run({ baseline: 'known.yaml', updateBaseline: true });
        writePages(project, after, own.every(({ does }) => does !== 'change') ? 'Renamed' : 'Part');
        const newer = await project.run({ baseline: 'known.yaml' });
        const worse = isWorse(before, after);
        verdicts.add(worse);
        expect({ gate: !newer.gate?.passed, diff: changesBetween(older, newer).isWorse }).to.deep.equal({
          gate: worse,
          diff: worse,
        });
      }),
      { seed: 16, numRuns: Number(process.env.GATE_RUNS ?? 40) },
    );
    expect([...verdicts]).to.have.members([true, false]);
  });
});
