import { resolve } from 'node:path';
import type { PageSettings } from '../config/page-settings.js';
import { Findings, type SeverityRules } from '../diagnostics/findings.js';
import { type FileSource, filesOnDisk } from '../files/file-source.js';
import { PageFiles } from '../files/page-files.js';
import { sourceLines } from '../files/source-lines.js';
import { readTextFile } from '../files/text-file.js';
import { profileOf } from '../profiles/registry.js';
import type { ExtractedPage } from '../scenarios/scenario.js';
import { type PageContent, formatOf } from './page-formats.js';
import { pageTest } from './select-pages.js';

export interface PageInput {
  /** Relative to the config's folder. Its extension tells the format. */
  file: string;
  text: string;
  settings: PageSettings;
  files: FileSource;
  rules?: SeverityRules;
}

/** Pure: the same input gives the same page. It never throws for what a page holds, whose faults are diagnostics. */
export async function extractPage({ file, text, settings, files: source, rules }: PageInput): Promise<ExtractedPage> {
  const findings = new Findings(file, rules);
  const files = new PageFiles(source, settings.root);
  for (const folder of [settings.configDir, settings.apiSpec]) if (folder !== undefined) files.dependOnFolder(folder);
  let test: ((path: string) => boolean) | undefined;
  const isPage = (path: string): boolean => (test ??= pageTest(settings))(path);
  const { syntax } = profileOf(settings);
  let content: PageContent = { scenarios: [] };
  try {
    content = await formatOf(file).read(sourceLines(text), { settings, findings, files, isPage, syntax });
  } catch (error) {
    findings.record(error);
  }
  return {
    ...content,
    file,
    title: content.title || file,
    settings,
    diagnostics: findings.list(),
    dependencies: files.dependencies,
    isSaved: findings.has('saved-page'),
  };
}

/** The page as it is on disk. One that cannot be read has no scenario, and a diagnostic that says why. */
export async function extractPageFile(
  file: string,
  settings: PageSettings,
  rules?: SeverityRules,
  files: FileSource = filesOnDisk(settings.root),
): Promise<ExtractedPage> {
  let text: string;
  try {
    ({ text } = readTextFile(resolve(settings.root, file)));
  } catch (error) {
    const findings = new Findings(file, rules);
    findings.record(error);
    return { file, title: file, settings, scenarios: [], diagnostics: findings.list(), dependencies: [] };
  }
  return extractPage({ file, text, settings, files, rules });
}
