import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runCli } from '../../harness/cli/program.js';
import { type RunOptions, extract, lint, run } from '../../harness/index.js';

const folders: string[] = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A scratch folder with the given files, and docproof's entry points aimed at it. */
export function workspace(files: Record<string, string | Buffer> = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'docproof-test-')));
  folders.push(cwd);
  const write = (name: string, content: string | Buffer) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  async function cli(argv: string[], env: Record<string, string> = {}, isTTY = false) {
    const output = { stdout: '', stderr: '' };
    const stream = (name: keyof typeof output) => ({ isTTY, write: (text: string) => (output[name] += text) });
    const context = {
      cwd,
      env,
      stdout: stream('stdout'),
      stderr: stream('stderr'),
      signal: new AbortController().signal,
    };
    return { status: await runCli(argv, context), ...output };
  }

  return {
    cwd,
    write,
    cli,
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
    bytes: (name: string) => readFileSync(join(cwd, name)),
    run: (options: RunOptions = {}) => run({ cwd, ...options }),
    extract: (options: RunOptions = {}) => extract({ cwd, ...options }),
    lint: () => lint({ cwd }),
  };
}

/** An AsciiDoc listing. Its content starts on the third line. */
export function listing(language: string, content: string, ...markers: string[]) {
  return `[source,${language}]\n----\n${content}\n----\n${markers.map((marker) => `// ${marker}\n`).join('')}\n`;
}

export const request = (content: string, ...markers: string[]) => listing('console', content, ...markers);
export const response = (content: string, ...markers: string[]) => listing('console-result', content, ...markers);

/** The first line, from 1, that holds `text`. */
export function lineOf(page: string, text: string) {
  const at = page.split('\n').findIndex((line) => line.includes(text));
  if (at < 0) throw new Error(`the page has no ${text}`);
  return at + 1;
}

/** The scenarios of one page, run on the bundled engine. */
export async function runPage(page: string, options: RunOptions = {}, name = 'page.adoc') {
  return (await workspace({ [name]: page }).run(options)).scenarios;
}

export const statuses = (scenarios: { status: string }[]) => scenarios.map(({ status }) => status);

/** A page that stores a document and documents what comes back for it. */
export function sourcePage(stored: string, documented: string, ...markers: string[]) {
  return request(`PUT /shelf/_doc/1\n${stored}\nGET /shelf/_source/1`) + response(documented, ...markers);
}
