// Writes docs/engine-traits.md: the value of every trait at every release.
import { readdirSync, writeFileSync } from 'node:fs';
import { Dialect, type DialectName, type Trait } from '../engine/dialects/dialect.js';

const TRAITS = new URL('../engine/dialects/traits/', import.meta.url);

const minors = (major: number, last: number): string[] =>
  Array.from({ length: last + 1 }, (_, minor) => `${major}.${minor}`);

const COLUMNS: [DialectName, string[]][] = [
  ['0.90', ['0.90']],
  ['5', minors(5, 6)],
  ['6', minors(6, 8)],
  ['7', minors(7, 17)],
  ['opensearch-2', [...minors(1, 3), ...minors(2, 19)]],
];

const HEAD = `# Traits by release

Written by \`npm run generate\` from [engine/dialects/traits](../engine/dialects/traits). A trait is one behaviour of the engine that differs between releases. A cell has its value at the first release of the dialect, then each release that changes it. \`"\` repeats the last value to its left.
`;

function isTrait(value: unknown): value is Trait<unknown> {
  return typeof value === 'object' && value !== null && 'oldest' in value && 'changes' in value;
}

/** A trait by its name, or those of a table by their keys. */
function traitsIn(name: string, value: unknown): [string, Trait<unknown>][] {
  if (isTrait(value)) return [[name, value]];
  const entries = value instanceof Map ? [...value] : Object.entries(value ?? {});
  return entries.filter(([, entry]) => isTrait(entry)).map(([key, entry]) => [`${name}[${key}]`, entry]);
}

/** A function is the wording of a message, so it is shown by what it makes of placeholders. */
function plain(_key: string, value: unknown): unknown {
  if (typeof value === 'function') return value(...Array.from({ length: value.length }, (_, index) => `$${index + 1}`));
  if (value instanceof Set || value instanceof Map) return [...value];
  return value === Infinity || value instanceof RegExp ? String(value) : value;
}

function show(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return value === undefined ? 'none' : `\`${JSON.stringify(value, plain).replaceAll('|', '\\|')}\``;
}

function cellsOf(trait: Trait<unknown>): string[] {
  let last: string | undefined;
  return COLUMNS.map(([dialect, releases]) =>
    releases
      .flatMap((release, index) => {
        const previous = last;
        last = show(new Dialect(dialect, `${release}.0`).get(trait));
        if (index === 0) return last === previous ? '"' : last;
        return last === previous ? [] : `${release}: ${last}`;
      })
      .join(', '),
  );
}

const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;

async function sectionOf(file: string): Promise<string> {
  const exports: Record<string, unknown> = await import(new URL(file.replace(/\.ts$/, '.js'), TRAITS).href);
  const rows = Object.entries(exports)
    .flatMap(([name, value]) => traitsIn(name, value))
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, trait]) => row([`\`${name}\``, ...cellsOf(trait)]));
  const titles = ['trait', ...COLUMNS.map(([dialect]) => dialect)];
  return [`## ${file.replace(/\.ts$/, '')}`, '', row(titles), row(titles.map(() => '---')), ...rows, ''].join('\n');
}

const sections = await Promise.all(readdirSync(TRAITS).sort().map(sectionOf));
writeFileSync(new URL('../docs/engine-traits.md', import.meta.url), [HEAD, ...sections].join('\n'));
