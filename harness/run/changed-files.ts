import { execFileSync } from 'node:child_process';
import { existsSync, readlinkSync, realpathSync } from 'node:fs';
import { dirname, join, parse, resolve, sep } from 'node:path';
import { UsageError, messageOf } from '../errors.js';
import { isInside } from '../files/paths.js';

const SUBMODULE_MODE = '160000';
const MAX_LINKS = 40;

function git(cwd: string, ...args: string[]): string {
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: Infinity });
}

/** The paths in a repository that differ from `base`. A folder stands for all that is in it. */
function pathsChangedIn(top: string, base: string): string[] {
  const raw = git(top, 'diff', '--raw', '--no-abbrev', '--no-renames', '--ignore-submodules=none', '-z', base, '--');
  const tracked = [...raw.matchAll(/:(\d+) \d+ (\w+) [^\0]*\0([^\0]*)\0/g)].flatMap(([, mode, commit, name]) =>
    mode === SUBMODULE_MODE ? pathsChangedInSubmodule(resolve(top, name), commit) : resolve(top, name),
  );
  const untracked = git(top, 'ls-files', '--others', '--exclude-standard', '-z').split('\0').filter(Boolean);
  return [...tracked, ...untracked.map((name) => resolve(top, name))];
}

function pathsChangedInSubmodule(folder: string, base: string): string[] {
  try {
    return existsSync(join(folder, '.git')) ? pathsChangedIn(folder, base) : [folder];
  } catch {
    // A shallow clone of it may lack that commit.
    return [folder];
  }
}

function linkTarget(path: string): string | undefined {
  try {
    return resolve(dirname(path), readlinkSync(path));
  } catch {
    return undefined;
  }
}

/** Each link on the way to a path, and last the real path. The file need not exist. */
function routeTo(path: string, links: string[] = []): string[] {
  let reached = parse(path).root;
  const names = path.slice(reached.length).split(sep);
  for (const [at, name] of names.entries()) {
    reached = join(reached, name);
    const target = links.length < MAX_LINKS ? linkTarget(reached) : undefined;
    if (target !== undefined) return routeTo(join(target, ...names.slice(at + 1)), [...links, reached]);
  }
  return [...links, reached];
}

function withParents(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...withParents(dirname(path))];
}

/** What differs from where this branch left a git ref, committed or not. Deleted files count. */
export class ChangedFiles {
  private readonly root: string;
  private readonly top: string;
  private readonly paths: Set<string>;

  /** The files that it is asked about are relative to `root`. */
  constructor(root: string, ref: string) {
    try {
      this.root = realpathSync(root);
      this.top = realpathSync(git(root, 'rev-parse', '--show-toplevel').trim());
      const commit = git(root, 'rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`).trim();
      let base = commit;
      try {
        base = git(root, 'merge-base', commit, 'HEAD').trim();
      } catch {
        // A shallow clone may lack the common ancestor. The commit itself then gives more pages, never fewer.
      }
      this.paths = new Set(pathsChangedIn(this.top, base));
    } catch (error) {
      const said = String((error as { stderr?: string }).stderr ?? '').trim() || messageOf(error);
      throw new UsageError(`--changed ${ref}: git cannot compare with it: ${said}`);
    }
  }

  /** Through links too. Git knows nothing of a file outside the repository, so that one may have changed. */
  has(file: string): boolean {
    const route = routeTo(resolve(this.root, file));
    return (
      !isInside(this.top, route[route.length - 1]) || route.flatMap(withParents).some((path) => this.paths.has(path))
    );
  }

  hasAnyIn(folder: string): boolean {
    const route = routeTo(resolve(this.root, folder));
    const real = route[route.length - 1];
    return (
      route.flatMap(withParents).some((path) => this.paths.has(path)) ||
      [...this.paths].some((path) => isInside(real, path))
    );
  }
}
