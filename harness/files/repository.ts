import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { relativePath } from './paths.js';

function repositoryAbove(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryAbove(dirname(folder));
}

function hasSubmodule(repository: string, folder: string): boolean {
  const list = join(repository, '.gitmodules');
  const paths = existsSync(list) ? [...readFileSync(list, 'utf8').matchAll(/^\s*path\s*=\s*"?(.*?)"?\s*$/gm)] : [];
  return paths.some(([, path]) => path === relativePath(repository, folder));
}

/**
 * The path to `folder` from the root of the repository that a CI job checked out. That is the nearest one, or the one
 * that has it as a submodule. Git itself is not asked, since the job's image may lack it.
 */
export function pathInRepository(folder: string): string | undefined {
  const real = realpathSync(folder);
  let root = repositoryAbove(real);
  while (root !== undefined && dirname(root) !== root) {
    const outer = repositoryAbove(dirname(root));
    if (outer === undefined || !hasSubmodule(outer, root)) break;
    root = outer;
  }
  return root === undefined ? undefined : relativePath(root, real);
}
