// Module hooks that compile with ts-node, and keep the output: compiling the engine anew costs every process seconds.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const project = new URL('../tsconfig.json', import.meta.url);
const cache = new URL('../node_modules/.cache/compiled/', import.meta.url);
const require = createRequire(import.meta.url);
const toolchain =
  ['ts-node', '@swc/core'].map((name) => require(`${name}/package.json`).version) + readFileSync(project);
let compiler;

export function resolve(specifier, context, nextResolve) {
  // The source names its modules as they will be called once built.
  const source =
    /^\.\.?\/.*\.js$/.test(specifier) &&
    context.parentURL &&
    new URL(specifier.replace(/js$/, 'ts'), context.parentURL);
  const isOurs =
    source && source.protocol === 'file:' && !source.pathname.includes('/node_modules/') && existsSync(source);
  return isOurs ? { url: source.href, shortCircuit: true } : nextResolve(specifier, context);
}

function compiled(path) {
  const text = readFileSync(path, 'utf8');
  const kept = new URL(createHash('sha1').update(`${toolchain}\0${path}\0${text}`).digest('hex'), cache);
  if (existsSync(kept)) return readFileSync(kept, 'utf8');
  compiler ??= require('ts-node').create({ project: fileURLToPath(project) });
  const code = compiler.compile(text, path);
  const draft = new URL(`${kept.href}-${process.pid}-${Math.random()}`);
  try {
    mkdirSync(cache, { recursive: true });
    writeFileSync(draft, code);
    renameSync(draft, kept);
  } catch {
    // A folder that takes no cache costs only time.
  }
  return code;
}

export function load(url, context, nextLoad) {
  if (!url.startsWith('file:') || !new URL(url).pathname.endsWith('.ts')) return nextLoad(url, context);
  return { format: 'module', source: compiled(fileURLToPath(url)), shortCircuit: true };
}
