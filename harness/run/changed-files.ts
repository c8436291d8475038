import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError, messageOf } from '../errors.js';
import { relativePath } from '../files/paths.js';

/** What differs from where this branch left `ref`, committed or not, relative to `root`. Deleted files count. */
export function changedFiles(root: string, ref: string): Set<string> {
  const git = (...args: string[]): string =>
    execFileSync('git', args, { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: Infinity });
  try {
    const top = git('rev-parse', '--show-toplevel').trim();
    const commit = git('rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).trim();
    let base = commit;
    try {
      base = git('merge-base', commit, 'HEAD').trim();
    } catch {
      // A shallow clone may lack the common ancestor. The commit itself then gives more pages, never fewer.
    }
    const names =
      git('-C', top, 'diff', '--name-only', '--no-renames', '-z', base, '--') +
      git('-C', top, 'ls-files', '--others', '--exclude-standard', '-z');
    return new Set(
      names
        .split('\0')
        .filter(Boolean)
        .map((name) => relativePath(realpathSync(root), resolve(top, name))),
    );
  } catch (error) {
    const said = String((error as { stderr?: string }).stderr ?? '').trim() || messageOf(error);
    throw new UsageError(`--changed ${ref}: git cannot compare with it: ${said}`);
  }
}
