import { extname } from 'node:path';
import type { PageCoverage } from '../../reports/result.js';
import type { SourceLine } from '../files/source-lines.js';
import type { PageContext } from '../pages/page.js';
import { readConsoleFile, readHttpFile } from '../pages/request-file.js';
import { recoverSavedPage } from '../pages/saved-page.js';
import { proseScenarios } from './prose-page.js';
import { restTestScenarios } from './rest-test.js';
import type { Scenario } from '../scenarios/scenario.js';

export interface PageContent {
  title?: string;
  scenarios: Scenario[];
  coverage?: PageCoverage;
}

interface PageFormat {
  extensions: string[];
  /** Whether such files count as pages when a folder is searched with no `pages` in the config. */
  foundByDefault: boolean;
  read(lines: SourceLine[], context: PageContext): PageContent | Promise<PageContent>;
}

const ASCIIDOC: PageFormat = {
  extensions: ['.adoc', '.asciidoc', '.asc', '.txt'],
  foundByDefault: true,
  async read(lines, context) {
    const { readAsciiDoc } = await import('../pages/asciidoc.js');
    return proseScenarios(await readAsciiDoc(recoverSavedPage(lines, context.findings), context), context);
  },
};

const MARKDOWN: PageFormat = {
  extensions: ['.md', '.mdx', '.markdown'],
  foundByDefault: true,
  async read(lines, context) {
    const { readMarkdown } = await import('../pages/markdown.js');
    return proseScenarios(readMarkdown(recoverSavedPage(lines, context.findings), context), context);
  },
};

// Fixtures and included snippets have these extensions too, so such a file is a page only where the config says so.
const CONSOLE_FILE: PageFormat = {
  extensions: ['.console', '.es'],
  foundByDefault: false,
  read: (lines, context) => proseScenarios(readConsoleFile(lines), context),
};

const HTTP_FILE: PageFormat = {
  extensions: ['.http', '.rest'],
  foundByDefault: false,
  read: (lines, context) => proseScenarios(readHttpFile(lines, context), context),
};

const REST_TESTS: PageFormat = { extensions: ['.yml', '.yaml'], foundByDefault: false, read: restTestScenarios };

function knownFormat(file: string): PageFormat | undefined {
  return [ASCIIDOC, MARKDOWN, CONSOLE_FILE, HTTP_FILE, REST_TESTS].find(({ extensions }) =>
    extensions.includes(extname(file).toLowerCase()),
  );
}

/** A file of an unknown kind that was named all the same is read as AsciiDoc. */
export function formatOf(file: string): PageFormat {
  return knownFormat(file) ?? ASCIIDOC;
}

/** YAML files are pages only where a config says so, since most are something else. */
export function isPageFormat(file: string): boolean {
  return (knownFormat(file) ?? REST_TESTS) !== REST_TESTS;
}

export function isPageByDefault(file: string): boolean {
  return knownFormat(file)?.foundByDefault ?? false;
}
