import { dirname, resolve } from 'node:path';
import { type Config, loadConfig } from '../config/config.js';
import { settingsResolver } from '../config/page-settings.js';
import { UsageError } from '../errors.js';
import { filesOnDisk } from '../files/file-source.js';
import { checkProfiles, profileNameFor } from '../profiles/registry.js';
import { extractPageFile } from './extract-page.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import { type Place, parsePlace, selectPages } from './select-pages.js';

export interface ProjectOptions {
  /** Pages, folders, or `page:line`. All of the config's pages, unless given. */
  paths?: string[];
  config?: string;
  /** Test unmarked examples too. */
  infer?: boolean;
  /** What relative paths start from. The process's own, unless given. */
  cwd?: string;
}

/** A config and the places in it that a command was asked about. */
export interface Project {
  cwd: string;
  config: Config;
  places: Place[];
  infer: boolean;
  profile: string;
}

/** `target` is the one that the pages are to run on, if they are to run. */
export async function openProject(options: ProjectOptions, target?: string): Promise<Project> {
  const cwd = resolve(options.cwd ?? '.');
  // Reports name pages from the config's folder, so such a name is understood too.
  const folders = options.config === undefined ? [cwd] : [cwd, dirname(resolve(cwd, options.config))];
  const places = (options.paths ?? []).map((argument) => parsePlace(argument, folders));
  const config = await loadConfig(cwd, options.config, places[0]?.path);
  checkProfiles(config);
  return { cwd, places, config, infer: options.infer ?? false, profile: profileNameFor(config, target) };
}

function scenarioAt(page: ExtractedPage, line: number): Scenario {
  // The attribute line just above a block is part of it for a reader.
  const found = page.scenarios.findLast((scenario) => scenario.line - 1 <= line && line <= scenario.endLine);
  if (found) return found;
  const starts = page.scenarios.map((scenario) => scenario.line).join(', ');
  throw new UsageError(
    `${page.file}:${line}: no scenario is at this line. ${starts ? `Scenarios start at: ${starts}.` : 'The page has none.'}`,
  );
}

export interface ExtractionHooks {
  /** Stands in for `extractPageFile`. */
  read?: typeof extractPageFile;
  /** Hears each page before the next is read. */
  onPage?: (page: ExtractedPage) => Promise<void>;
}

export async function extractProject(
  project: Project,
  { read = extractPageFile, onPage }: ExtractionHooks = {},
): Promise<ExtractedPage[]> {
  const settingsOf = settingsResolver(project.config);
  const files = filesOnDisk(project.config.root);
  const pages: ExtractedPage[] = [];
  for (const [file, lines] of selectPages(project.config, project.places)) {
    const settings = settingsOf(file);
    const page = await read(
      file,
      { ...settings, infer: settings.infer || project.infer, profile: project.profile },
      project.config.lint?.rules,
      files,
    );
    const wanted = lines && new Set(lines.map((line) => scenarioAt(page, line)));
    const narrowed = wanted
      ? { ...page, listed: page.scenarios, scenarios: page.scenarios.filter((scenario) => wanted.has(scenario)) }
      : page;
    pages.push(narrowed);
    await onPage?.(narrowed);
  }
  return pages;
}
