import { resolve } from 'node:path';
import type { PageSettings } from '../config/page-settings.js';
import { readTextFile } from '../files/text-file.js';
import { Findings, type SeverityRules } from '../diagnostics/findings.js';
import { sourceLines } from '../pages/page.js';
import { type PageContent, formatOf } from './page-formats.js';
import type { ExtractedPage } from '../scenarios/scenario.js';

/** Never throws for what a page holds: its faults are among the diagnostics. */
export async function extractPage(file: string, settings: PageSettings, rules?: SeverityRules): Promise<ExtractedPage> {
  const findings = new Findings(file, rules);
  let content: PageContent = { scenarios: [] };
  try {
    const lines = sourceLines(readTextFile(resolve(settings.root, file)).text);
    content = await formatOf(file).read(lines, { settings, findings });
  } catch (error) {
    findings.record(error);
  }
  return {
    ...content,
    file,
    title: content.title || file,
    settings,
    diagnostics: findings.list(),
    isSaved: findings.has('saved-page'),
  };
}
