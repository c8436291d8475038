import type { Diagnostic } from '../../reports/result.js';
import { globMatcher } from '../config/globs.js';
import { Findings } from '../diagnostics/findings.js';
import { relativePath } from '../files/paths.js';
import { readInputFile } from '../files/text-file.js';
import type { Project } from './project.js';
import { selectPages } from './select-pages.js';

/** A glob of `pages` that finds nothing leaves its chapter untested. A run of named paths does not ask. */
export function unmatchedGlobs({ config, places }: Project): Diagnostic[] {
  const globs = (config.pages ?? []).filter((glob) => !glob.startsWith('!'));
  // With a single glob, finding no page already ends the command.
  if (places.length > 0 || config.path === undefined || globs.length < 2) return [];
  const pages = [...selectPages(config, []).keys()];
  // Globs that differ only in their extension, as in a starter config, ask for the same pages in any markup.
  const stemOf = (glob: string): string => glob.replace(/(?<=\*)\.[\w{},]+$/, '');
  const found = new Set(globs.filter((glob) => pages.some(globMatcher(config.root, [glob]))).map(stemOf));
  const unmatched = globs.filter((glob) => !found.has(stemOf(glob)));
  const findings = new Findings(relativePath(config.root, config.path), config.lint?.rules);
  const lines = unmatched.length > 0 ? readInputFile(config.path).split('\n') : [];
  for (const glob of unmatched) {
    const line = lines.findIndex((text) => text.replace(/#.*/, '').includes(glob)) + 1;
    findings.add('unmatched-pages', line || 1, `"${glob}" in "pages" matches no page. Mend it or take it out.`);
  }
  return findings.list();
}
