import { dirname, resolve } from 'node:path';
import { compareText } from '../../reports/result.js';
import type { Config } from '../config/config.js';
import { globBase, globMatcher } from '../config/globs.js';
import { UsageError } from '../errors.js';
import { filesBelow, relativePath, statOf } from '../files/paths.js';
import { isPageByDefault } from './page-formats.js';

/** A `PATH` of the command line. */
export interface Place {
  path: string;
  line?: number;
}

/** The pages to read, relative to the config's folder, each with the lines that narrow it, if any do. */
export type PageSelection = Map<string, number[] | undefined>;

export function parsePlace(argument: string, folders: readonly string[]): Place {
  const [, bare, line] = /^(.+):(\d+)$/.exec(argument) ?? [];
  for (const folder of folders) {
    if (statOf(resolve(folder, argument))) return { path: resolve(folder, argument) };
    if (bare && statOf(resolve(folder, bare))?.isFile()) return { path: resolve(folder, bare), line: Number(line) };
  }
  throw new UsageError(`${bare ?? argument}: there is no such file or folder.`);
}

/** Whether the config takes a file for a page. */
export function pageTest({
  root,
  pages,
  exclude,
  setups,
}: Pick<Config, 'root' | 'pages' | 'exclude' | 'setups'>): (file: string) => boolean {
  const isIncluded = pages ? globMatcher(root, pages) : isPageByDefault;
  const isExcluded = globMatcher(root, exclude);
  // A glob such as `docs/**` also covers images and scripts, so other files must be asked for by their extension.
  const isAskedFor = globMatcher(
    root,
    pages?.filter((glob) => /\.[\w{},]+$/.test(glob)),
  );
  const isFixture = (file: string): boolean =>
    setups !== undefined && file.endsWith('.console') && dirname(resolve(root, file)) === resolve(root, setups);
  const isReadable = (file: string): boolean =>
    isPageByDefault(file) || /\.ya?ml$/.test(file) || (isAskedFor(file) && !isFixture(file));
  return (file) => isIncluded(file) && !isExcluded(file) && isReadable(file);
}

/** The folders that can hold pages. */
export function pageFolders(config: Config): string[] {
  const globs = (config.pages ?? ['**']).filter((glob) => !glob.startsWith('!'));
  return [...new Set(globs.map((glob) => resolve(config.root, globBase(glob))))];
}

/** A folder narrows the config's pages. A file that is named is read whatever the config says. */
export function selectPages(config: Config, places: readonly Place[]): PageSelection {
  const isPage = pageTest(config);
  const selection: PageSelection = new Map();
  const searched: readonly Place[] = places.length > 0 ? places : pageFolders(config).map((path) => ({ path }));
  for (const { path, line } of searched) {
    const stats = statOf(path);
    if (stats?.isDirectory()) {
      const files = filesBelow(path)
        .filter((file) => file !== config.path)
        .map((file) => relativePath(config.root, file));
      for (const file of files) if (isPage(file)) selection.set(file, undefined);
    } else if (stats) {
      const file = relativePath(config.root, path);
      const isWhole = line === undefined || (selection.has(file) && !selection.get(file));
      selection.set(file, isWhole ? undefined : [...(selection.get(file) ?? []), line]);
    }
  }
  return new Map([...selection].sort(([left], [right]) => compareText(left, right)));
}
