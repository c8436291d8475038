import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { World } from '@cucumber/cucumber';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** A run of the built command. */
export class Command {
  output = '';
  readonly ended: Promise<unknown[]>;
  readonly process: ChildProcessWithoutNullStreams;

  constructor(words: string[], cwd: string, env: Record<string, string>) {
    this.process = spawn(process.execPath, [CLI, ...words], {
      cwd,
      env: { PATH: process.env.PATH, DOCPROOF_NO_CACHE: '1', ...env },
    });
    this.ended = once(this.process, 'close');
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => this.process.emit('output', (this.output += text)));
    }
  }

  async waitFor(text: string): Promise<void> {
    while (!this.output.includes(text)) {
      const hasEnded = await Promise.race([
        once(this.process, 'output').then(() => false),
        this.ended.then(() => true),
      ]);
      if (hasEnded && !this.output.includes(text))
        throw new Error(`It ended without saying "${text}":\n${this.output}`);
    }
  }
}

/** A user's folder, and the commands that they have run in it. */
export class Project extends World {
  readonly folder = mkdtempSync(join(tmpdir(), 'docproof-acceptance-'));
  readonly env: Record<string, string> = {};
  serverUrl = '';
  private readonly commands: Command[] = [];

  get latest(): Command {
    return this.commands[this.commands.length - 1];
  }

  write(name: string, content: string): void {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  read(name: string): string {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  start(line: string): Command {
    this.commands.push(new Command(line.replaceAll('SERVER', this.serverUrl).split(' '), this.folder, this.env));
    return this.latest;
  }

  async close(): Promise<void> {
    for (const command of this.commands) command.process.kill('SIGKILL');
    await Promise.all(this.commands.map(({ ended }) => ended));
    rmSync(this.folder, { recursive: true, force: true });
  }
}
