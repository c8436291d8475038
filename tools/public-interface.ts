// Writes docs/public-interface.txt, one promise a line, so that a break shows in a diff.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import * as z from 'zod';
import { runCli } from '../harness/cli/program.js';
import { configSchema } from '../harness/config/schema.js';
import { EXIT } from '../harness/errors.js';

const HEADER = '# What programs may rely on. Written by "npm run generate".';

interface KeySchema {
  properties?: Record<string, KeySchema>;
  additionalProperties?: KeySchema | boolean;
  items?: KeySchema;
  anyOf?: KeySchema[];
}

function pathOf(file: string): string {
  return fileURLToPath(new URL(`../${file}`, import.meta.url));
}

function entryPoints(): string[] {
  const { bin, exports } = JSON.parse(readFileSync(pathOf('package.json'), 'utf8')) as Record<string, object>;
  return [...Object.keys(bin).map((name) => `bin ${name}`), ...Object.keys(exports).map((name) => `entry ${name}`)];
}

/** Each export, with a type's own members or the words that it allows. */
function libraryExports(): string[] {
  const index = pathOf('harness/index.ts');
  const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [], strict: true };
  const program = ts.createProgram([index], options);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(index);
  const library = source && checker.getSymbolAtLocation(source);
  if (!library) throw new Error(`${index} exports nothing.`);
  return checker.getExportsOfModule(library).flatMap((exported) => {
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.Value) return `export ${name}`;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const words = type.isUnion() ? type.types.filter((member) => member.isStringLiteral()) : [];
    const members =
      words.length > 0 ? words.map(({ value }) => ` "${value}"`) : type.getProperties().map((own) => `.${own.name}`);
    return ['', ...members].map((member) => `type ${name}${member}`);
  });
}

async function helpOf(...command: string[]): Promise<string> {
  let text = '';
  const stdout = { write: (part: string): string => (text += part) };
  await runCli([...command, '--help'], { cwd: '.', env: {}, stdout, stderr: stdout, signal: AbortSignal.abort() });
  return text;
}

async function commandsAndFlags(...command: string[]): Promise<string[]> {
  const help = await helpOf(...command);
  const name = ['docproof', ...command].join(' ');
  const flags = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm)].map(
    ([, flag, value]) => `flag ${name} ${flag}${value ? ' VALUE' : ''}`,
  );
  const listed = /^Commands:\n((?:.+\n)+)/m.exec(help)?.[1] ?? '';
  const below = (listed.match(/(?<=^ {2})[\w-]+/gm) ?? []).filter((word) => word !== 'help');
  const nested = await Promise.all(below.map((word) => commandsAndFlags(...command, word)));
  return [`command ${name}`, ...flags, ...nested.flat()];
}

function configKeys({ properties = {}, additionalProperties, items, anyOf = [] }: KeySchema, path: string): string[] {
  const join = (key: string): string => (path ? `${path}.${key}` : key);
  return [
    ...Object.entries(properties).flatMap(([key, inner]) => [`config ${join(key)}`, ...configKeys(inner, join(key))]),
    ...(typeof additionalProperties === 'object' ? configKeys(additionalProperties, join('*')) : []),
    ...(items ? configKeys(items, `${path}[]`) : []),
    ...anyOf.flatMap((choice) => configKeys(choice, path)),
  ];
}

const lines = [
  ...entryPoints(),
  ...libraryExports(),
  ...(await commandsAndFlags()),
  ...configKeys(z.toJSONSchema(configSchema, { unrepresentable: 'any' }) as KeySchema, ''),
  ...Object.entries(EXIT).map(([meaning, status]) => `exit ${status} ${meaning}`),
];
writeFileSync(pathOf('docs/public-interface.txt'), `${[HEADER, ...[...new Set(lines)].sort()].join('\n')}\n`);
