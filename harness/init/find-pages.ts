import { posix } from 'node:path';
import { globMatcher } from '../config/globs.js';
import { baseSettings } from '../config/page-settings.js';
import { extractPage } from '../extraction/extract-page.js';
import { isPageByDefault } from '../extraction/page-formats.js';
import { filesOnDisk } from '../files/file-source.js';
import type { Repository } from './repository.js';

const NEVER_PAGES = [
  '**/{_site,_build,vendor,site-packages}/**',
  '{build,dist,target,out}/**',
  '**/{CHANGELOG,CHANGES,HISTORY}.*',
];
// Parsing is slow, and most files of a repository have no request at all.
const MAY_HAVE_REQUEST = /\b(GET|PUT|POST|DELETE|HEAD|curl)\s|console|include|^(get|put|post) |https?:.*\/_|- +do:/m;
const MARKER = /^\W*(CONSOLE|TEST|TESTRESPONSE|TESTSETUP)\b(\[|\W*$)/m;
export const REQUEST_FILE = /\.(http|rest|console|es)$/i;
const YAML_TEST = /^\s*- +do:/m;
// With examples in more folders than this, the next chapter's folder should be covered too.
const MAX_FOLDERS = 4;

export interface FoundPages {
  /** The pages that have an example, with their text. */
  texts: Map<string, string>;
  /** How many of those have test markers. */
  marked: number;
  pages: string[];
  exclude: string[];
}

export interface PageSearch {
  /** Globs. */
  within?: string[];
  notPages: string[];
  withYamlTests: boolean;
}

function literalGlob(path: string): string {
  return path.replace(/[*?[\]{}()!+@|]/g, '\\$&');
}

function globsFor(files: readonly string[]): string[] {
  const folderOf = (file: string): string => (file.includes('/') ? `${literalGlob(file.split('/')[0])}/**/` : '');
  const isSpread = new Set(files.map(folderOf)).size > MAX_FOLDERS;
  return [...new Set(files.map((file) => `${isSpread ? '**/' : folderOf(file)}*${posix.extname(file)}`))].sort();
}

/** For each unwanted file, the highest folder that holds no wanted one. */
function exclusionsFor(unwanted: readonly string[], wanted: readonly string[]): string[] {
  const pathsTo = (file: string): string[] =>
    file.split('/').map((_name, at, names) => names.slice(0, at + 1).join('/'));
  const needed = new Set(wanted.flatMap(pathsTo));
  return [...new Set(unwanted.map((file) => pathsTo(file).find((path) => !needed.has(path)) ?? file))]
    .sort()
    .map(literalGlob);
}

async function hasExample(file: string, text: string, root: string): Promise<boolean> {
  if (/\.ya?ml$/.test(file)) return YAML_TEST.test(text);
  if (!MAY_HAVE_REQUEST.test(text)) return false;
  const settings = baseSettings({ root, infer: true });
  return (await extractPage({ file, text, settings, files: filesOnDisk(root) })).scenarios.length > 0;
}

export async function findPages(repository: Repository, search: PageSearch): Promise<FoundPages> {
  const { folder } = repository;
  const isWithin = globMatcher(folder, search.within ?? ['**']);
  const isNoPage = globMatcher(folder, [...NEVER_PAGES, ...search.notPages]);
  const readable = repository.files.filter(
    (file) => isPageByDefault(file) || REQUEST_FILE.test(file) || (search.withYamlTests && /\.ya?ml$/.test(file)),
  );
  const ignored = repository.ignored(readable);
  const wanted = new Set(readable.filter((file) => isWithin(file) && !isNoPage(file) && !ignored.has(file)));
  const texts = new Map<string, string>();
  for (const file of [...wanted]) {
    const text = repository.read(file);
    if (await hasExample(file, text, folder)) texts.set(file, text);
    else if (/\.ya?ml$/.test(file)) wanted.delete(file);
  }
  const pages = globsFor([...texts.keys()]);
  const isCovered = globMatcher(folder, pages);
  return {
    texts,
    marked: [...texts.values()].filter((text) => MARKER.test(text) || YAML_TEST.test(text)).length,
    pages,
    exclude: exclusionsFor(
      readable.filter((file) => !wanted.has(file) && isCovered(file)),
      [...wanted],
    ),
  };
}
