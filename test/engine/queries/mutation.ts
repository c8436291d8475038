import { expect } from 'chai';
import fc from 'fast-check';

type Tree = null | boolean | number | string | Tree[] | { [key: string]: Tree };

const ODD_NUMBERS = [0, -1, -7, 0.5, 1e-9, 2 ** 31 - 1, 2 ** 31, -(2 ** 53), 1e19, 1e308];
const ODD_TEXTS = ['', ' ', '*', 'NaN', 'Infinity', '-1', '0s', '1ms', 'now', '__proto__', '_id', '_score', '.', '😀'];
const ODD_SHAPES = [null, true, [], [[]], [null], [{}], {}, { constructor: {} }];

/** A source of choices, so that a mutation is a plain function of its seed. */
function chooser(seed: readonly number[]) {
  let at = 0;
  return <T>(choices: readonly T[]): T => choices[seed[at++ % seed.length] % choices.length];
}

function slotsOf(tree: Tree): [holder: any, key: string][] {
  if (typeof tree !== 'object' || tree === null) return [];
  return Object.entries(tree).flatMap(([key, child]) => [[tree, key] as [any, string], ...slotsOf(child)]);
}

function mutate(original: unknown, seed: readonly number[], names: readonly string[]): object {
  const choose = chooser(seed);
  const tree = JSON.parse(JSON.stringify(original));
  for (let left = choose([1, 1, 1, 2]); left > 0 && slotsOf(tree).length > 0; left--) {
    const slots = slotsOf(tree);
    const [holder, key] = choose(slots);
    const [otherHolder, otherKey] = choose(slots);
    const value = holder[key];
    const put = (replacement: unknown, under = key) => (holder[under] = structuredClone(replacement));
    const drop = () => (Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key]);
    choose([
      () => put(choose(typeof value === 'number' ? ODD_NUMBERS : ODD_TEXTS)),
      () => put(choose(typeof value === 'number' ? ODD_NUMBERS : names)),
      () => put(choose<unknown>([...ODD_NUMBERS, ...ODD_TEXTS])),
      () => put(choose(ODD_SHAPES)),
      () => put(choose([[value], [value, value]])),
      () => put(otherHolder[otherKey]),
      () => drop() && put(value, choose([otherKey, choose(names)])),
      drop,
    ])();
  }
  return tree;
}

/** Valid bodies with one or two values dropped, moved or replaced. `names` are the fields that may stand in. */
export function mutated(bodies: fc.Arbitrary<unknown>, names: readonly string[]): fc.Arbitrary<object> {
  const seeds = fc.array(fc.noBias(fc.nat(2 ** 20)), { minLength: 12, maxLength: 12 });
  return fc.tuple(bodies, seeds).map(([body, seed]) => mutate(body, seed, names));
}

/** Texts in which one stretch is replaced by some of `pieces`. */
export function spliced(texts: readonly string[], pieces: readonly string[]): fc.Arbitrary<string> {
  const insertion = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 });
  return fc.tuple(fc.constantFrom(...texts), fc.nat(), fc.nat(3), insertion).map(([text, place, cut, inserted]) => {
    const at = place % text.length;
    return text.slice(0, at) + inserted + text.slice(at + cut);
  });
}

/** An answer or a refusal, but neither a fault of the engine nor an exhausted stack. */
export function expectNoFault({ text }: { text: string }): void {
  expect(text).not.to.match(/engine_fault|nested too deeply to be processed/);
}
