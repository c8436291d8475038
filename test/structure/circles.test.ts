import { readFileSync, readdirSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect } from 'chai';
import { floorOf } from '../../tools/floors/floors.js';

type Imports = Map<string, string[]>;

const ROOT = new URL('../../', import.meta.url);
const LARGEST_CIRCLE = 30;

/** Imports of types count too. */
function importsOfProject(): Imports {
  const files = ['engine', 'harness', 'reports', 'features', 'tools'].flatMap((folder) =>
    readdirSync(new URL(folder, ROOT), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => posix.join(folder, ...file.split(sep))),
  );
  return new Map(
    files.map((file) => {
      const found = readFileSync(new URL(file, ROOT), 'utf8').matchAll(/(?:from |import[ (])'(\.[^']+)\.js'/g);
      return [file, [...found].map(([, path]) => posix.join(posix.dirname(file), `${path}.ts`))];
    }),
  );
}

/** The largest groups of files that all reach each other, by Tarjan's algorithm. */
function circlesIn(imports: Imports): string[][] {
  const circles: string[][] = [];
  const open: string[] = [];
  const depths = new Map<string, number>();
  function visit(file: string): number {
    const known = depths.get(file);
    if (known !== undefined) return known;
    const depth = open.push(file) - 1;
    depths.set(file, depth);
    const lowest = Math.min(depth, ...(imports.get(file) ?? []).map(visit));
    if (lowest < depth) return lowest;
    const group = open.splice(depth);
    for (const member of group) depths.set(member, Infinity);
    if (group.length > 1) circles.push(group);
    return Infinity;
  }
  for (const file of imports.keys()) visit(file);
  return circles;
}

describe('import circles', () => {
  const imports = importsOfProject();
  const circles = circlesIn(imports);

  it('are found where they are', () => {
    const example = { a: ['b'], b: ['c', 'd'], c: ['a'], d: ['e'], e: ['d'], f: ['a'] };
    expect(circlesIn(new Map(Object.entries(example)))).to.eql([
      ['d', 'e'],
      ['a', 'b', 'c'],
    ]);
    expect(imports.get('engine/index.ts')).to.include('engine/engine.ts');
  });

  it(`have at most ${LARGEST_CIRCLE} files`, () => {
    expect(circles.filter((circle) => circle.length > LARGEST_CIRCLE)).to.eql([]);
  });

  it('stay on one floor', () => {
    const placeOf = (file: string) => `${file.split('/')[0]} ${floorOf(file).level}`;
    expect(circles.filter((circle) => new Set(circle.map(placeOf)).size > 1)).to.eql([]);
  });
});
