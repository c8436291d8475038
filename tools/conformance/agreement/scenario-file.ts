import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../../harness/errors.js';
import { PROJECT } from '../corpus.js';
import { type Json, parseBody, writeJson } from './body.js';

export const SCENARIOS = join(PROJECT, 'test/oracle/scenarios');
const DATA = 'data';

export interface Call {
  method: string;
  path: string;
  /** A list is sent as NDJSON. */
  body?: Json;
  /** A body that is sent as it stands, for text that is no JSON. */
  raw?: string;
}

/** Requests that an application sends in a row, to a server that holds only its data. */
export interface Script {
  /** `file:line title` */
  name: string;
  data: Call[];
  calls: Call[];
  /** Those that the application is written for. All, if there are none. */
  products: string[];
  /** The valid script that this one was made from. Only the last call is then new, and only it is judged. */
  origin?: Script;
}

export function digestOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

/** Errors name a line and a column, so half of the bodies are indented, as tools for people send them. */
export function bodyText({ body, raw }: Call): string | undefined {
  if (body === undefined) return raw;
  if (Array.isArray(body)) return body.map((line) => `${writeJson(line)}\n`).join('');
  return writeJson(body, digestOf(body) < '8' ? '' : undefined);
}

function parseCall(text: string): Call {
  const [, method, path, body] = /^(GET|HEAD|POST|PUT|DELETE) (\/\S*) ?(.*)$/s.exec(text) ?? [];
  if (!method) throw new Error('expected a request, "# title", "data NAME" or "for PRODUCT…"');
  if (body === '') return { method, path };
  if (body.startsWith('raw ')) return { method, path, raw: body.slice('raw '.length).replaceAll('\\n', '\n') };
  return { method, path, body: parseBody(body) };
}

/** Calls `take` for each statement. An indented line goes on with the one before. */
function readStatements(file: string, take: (text: string, line: number) => void): void {
  let line = 1;
  for (const statement of readFileSync(join(SCENARIOS, file), 'utf8').split(/\n(?! )/)) {
    try {
      if (statement.trim() !== '') take(statement.replace(/\n +/g, ' ').trim(), line);
    } catch (error) {
      throw new Error(`${join(SCENARIOS, file)}:${line}: ${messageOf(error)}`);
    }
    line += statement.split('\n').length;
  }
}

function readData(name: string): Call[] {
  const calls: Call[] = [];
  if (name !== 'none') readStatements(`${DATA}/${name}.txt`, (text) => calls.push(parseCall(text)));
  return calls;
}

function readScripts(file: string): Script[] {
  const scripts: Script[] = [];
  let data: Call[] = [];
  let products: string[] = [];
  readStatements(file, (text, line) => {
    const [word, ...rest] = text.split(' ');
    if (word === 'data') data = rest.flatMap(readData);
    else if (word === 'for') products = rest.filter((product) => product !== 'all');
    else if (word === '#') scripts.push({ name: `${file}:${line} ${rest.join(' ')}`, data, products, calls: [] });
    else if (scripts.length === 0) throw new Error('a scenario starts with "# title"');
    else scripts[scripts.length - 1].calls.push(parseCall(text));
  });
  return scripts;
}

/** Each folder of scenarios is a set. */
export function writtenSets(): string[] {
  return readdirSync(SCENARIOS).filter((name) => name !== DATA && !name.includes('.'));
}

export function readSet(set: string): Script[] {
  if (!existsSync(join(SCENARIOS, set))) throw new Error(`There is no folder ${set} in ${SCENARIOS}.`);
  return readdirSync(join(SCENARIOS, set)).flatMap((file) => readScripts(`${set}/${file}`));
}
