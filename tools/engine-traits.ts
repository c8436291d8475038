// Writes docs/engine-traits.md: the value of every trait at every release.
import { readdirSync, writeFileSync } from 'node:fs';
import { DIALECTS, Dialect, type DialectName } from '../engine/dialects/dialect.js';
import type { Trait } from '../engine/dialects/trait.js';

const TRAITS = new URL('../engine/dialects/traits/', import.meta.url);

/** The releases that a version can select in a dialect, oldest first. */
function releasesOf(dialect: DialectName): string[] {
  return Object.entries(DIALECTS[dialect].lastMinors).flatMap(([major, last]) =>
    major === '0' ? [`0.${last}`] : Array.from({ length: last + 1 }, (_, minor) => `${major}.${minor}`),
  );
}

const COLUMNS = (Object.keys(DIALECTS) as DialectName[])
  .sort((left, right) => left.localeCompare(right, 'en', { numeric: true }))
  .map((dialect) => [dialect, releasesOf(dialect)] as const);

const HEAD = `# Traits by release

Written by \`npm run generate\` from [engine/dialects/traits](../engine/dialects/traits). A trait is one behaviour of the engine that differs between releases. A cell has its value at the first release of the dialect, then each release that changes it.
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
  return COLUMNS.map(([dialect, releases]) => {
    const values = releases.map((release) => show(new Dialect(dialect, `${release}.0`).get(trait)));
    const changes = values.flatMap((value, at) =>
      at > 0 && value !== values[at - 1] ? `${releases[at]}: ${value}` : [],
    );
    return [values[0], ...changes].join(', ');
  });
}

const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;

async function sectionOf(file: string): Promise<string> {
  const exports: Record<string, unknown> = await import(new URL(file, TRAITS).href);
  const rows = Object.entries(exports)
    .flatMap(([name, value]) => traitsIn(name, value))
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, trait]) => row([`\`${name}\``, ...cellsOf(trait)]));
  const titles = ['trait', ...COLUMNS.map(([dialect]) => dialect)];
  return [`## ${file.replace(/\.ts$/, '')}`, '', row(titles), row(titles.map(() => '---')), ...rows, ''].join('\n');
}

const sections = await Promise.all(readdirSync(TRAITS).sort().map(sectionOf));
writeFileSync(new URL('../docs/engine-traits.md', import.meta.url), [HEAD, ...sections].join('\n'));
