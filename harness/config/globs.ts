import { isAbsolute } from 'node:path';
import picomatch from 'picomatch';
import { relativePath } from '../files/paths.js';

/** Tests paths relative to `root`. A glob that names a folder covers all below it, and `!glob` takes away. */
export function globMatcher(root: string, globs: readonly string[] = []): (file: string) => boolean {
  const compile = (patterns: string[]): ((file: string) => boolean) => {
    const bare = patterns
      .filter((pattern) => pattern !== '')
      .map((pattern) =>
        (isAbsolute(pattern) ? relativePath(root, pattern) : pattern).replace(/\/$/, '').replace(/^\.?$/, '**'),
      );
    const folders = bare.filter((pattern) => !picomatch.scan(pattern).isGlob).map((folder) => `${folder}/**`);
    return picomatch([...bare, ...folders], { dot: true });
  };
  const included = compile(globs.filter((glob) => !glob.startsWith('!')));
  const excluded = compile(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (file) => included(file) && !excluded(file);
}

/** The folder below which all matches of a glob lie. */
export function globBase(glob: string): string {
  return picomatch.scan(glob).base;
}
