import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PageError } from '../errors.js';
import { filesBelow, relativePath, statOf } from '../files/paths.js';
import { readTextFile } from '../files/text-file.js';

/** The folder that `init` was pointed at. Paths are relative to it. */
export class Repository {
  /** The top of the working tree, where CI starts. */
  readonly top: string;
  /** Those nearest to the folder come first. */
  readonly files: readonly string[];

  constructor(readonly folder: string) {
    let top = folder;
    while (!existsSync(join(top, '.git')) && dirname(top) !== top) top = dirname(top);
    this.top = existsSync(join(top, '.git')) ? top : folder;
    const depth = (file: string): number => file.split('/').length;
    this.files = (statOf(folder)?.isDirectory() ? filesBelow(folder) : [])
      .map((file) => relativePath(folder, file))
      .sort()
      .sort((left, right) => depth(left) - depth(right));
  }

  has(path: string): boolean {
    return existsSync(join(this.folder, path));
  }

  /** Empty for what is missing or is no text. */
  read(path: string): string {
    try {
      return readTextFile(join(this.folder, path)).text;
    } catch (error) {
      if (error instanceof PageError) return '';
      throw error;
    }
  }

  /** Those of the paths that git ignores, and that a CI job would therefore not have. */
  ignored(paths: readonly string[]): Set<string> {
    if (paths.length === 0 || !existsSync(join(this.top, '.git'))) return new Set();
    const { stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', 'check-ignore', '--stdin', '-z'], {
      cwd: this.folder,
      input: paths.join('\0'),
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return new Set((stdout ?? '').split('\0').filter(Boolean));
  }
}
