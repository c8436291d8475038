import { dirname, resolve } from 'node:path';
import { type Config, loadConfig } from '../config/config.js';
import { type PageSettings, settingsResolver } from '../config/page-settings.js';
import { extractPage } from '../extraction/extract-page.js';
import { isPageFormat } from '../extraction/page-formats.js';
import { pageTest } from '../extraction/select-pages.js';
import { filesInMemory, filesOnDisk } from '../files/file-source.js';
import { isInside, relativePath } from '../files/paths.js';
import { profileNameFor } from '../profiles/registry.js';
import { ScenarioRun } from '../run/scenario-run.js';
import type { SessionMode, SessionOutcome } from '../run/session.js';
import { Station } from '../run/station.js';
import { type ExtractedPage, type Scenario, type Step, linesOf } from '../scenarios/scenario.js';

/** A page as the editor has it. Plain data, since a thread does the work. */
export interface PageBuffer {
  path: string;
  text: string;
  /** The unsaved text of the other open files, by path. */
  others: Record<string, string>;
  folders: string[];
}

export async function configFor({ path, folders }: Pick<PageBuffer, 'path' | 'folders'>): Promise<Config> {
  return loadConfig(folders.find((folder) => isInside(folder, path)) ?? dirname(path), undefined, dirname(path));
}

export function coversLine(step: Step, line: number): boolean {
  const lines = linesOf(step);
  return lines.length > 0 && lines[0].line - 1 <= line && line <= lines[lines.length - 1].line + 1;
}

/** An unsaved page under its config, and the bundled engine to run it on. No other target is ever opened. */
export class OpenPage {
  private readonly stations = new Map<SessionMode, Station>();

  private constructor(
    readonly buffer: PageBuffer,
    readonly config: Config,
    readonly page: ExtractedPage,
  ) {}

  /** `undefined` for a file that `docproof run` would not read, or would not run on the engine. */
  static async of(buffer: PageBuffer): Promise<OpenPage | undefined> {
    const config = await configFor(buffer);
    const file = relativePath(config.root, buffer.path);
    const isPage = config.pages
      ? pageTest(config)(file)
      : isPageFormat(file) && pageTest({ ...config, pages: [`**/*.${file.split('.').pop()}`] })(file);
    if (!isPage || resolve(buffer.path) === config.path) return undefined;
    const settings = { ...settingsResolver(config)(file), profile: profileNameFor(config, undefined) };
    return new OpenPage(buffer, config, await OpenPage.extract(buffer, config, file, settings));
  }

  private static extract(
    buffer: PageBuffer,
    config: Config,
    file: string,
    settings: PageSettings,
  ): Promise<ExtractedPage> {
    const buffers = Object.entries(buffer.others).map(([path, text]) => [relativePath(config.root, path), text]);
    const files = filesInMemory(Object.fromEntries(buffers) as Record<string, string>, filesOnDisk(config.root));
    return extractPage({ file, text: buffer.text, settings, files, rules: config.lint?.rules });
  }

  /** The engine cannot stand in for the API of another profile, so such a page is only linted. */
  get scenarios(): Scenario[] {
    return this.page.settings.profile === profileNameFor({ root: this.config.root }, undefined)
      ? this.page.scenarios
      : [];
  }

  /** The same page with another text. */
  async edited(text: string): Promise<OpenPage> {
    const buffer = { ...this.buffer, text };
    return new OpenPage(
      buffer,
      this.config,
      await OpenPage.extract(buffer, this.config, this.page.file, this.page.settings),
    );
  }

  /** A setup's line belongs to every scenario of the page. */
  scenariosAt(line: number): Scenario[] {
    return this.scenarios.filter(({ steps }) => steps.some((step) => coversLine(step, line)));
  }

  async run({ steps }: Scenario, mode: SessionMode): Promise<SessionOutcome> {
    const station = this.stations.get(mode) ?? new Station({ mode });
    this.stations.set(mode, station);
    const run = await ScenarioRun.begin(station, this.page.settings);
    for (const step of steps) if (await run.take(step)) break;
    return run.finish();
  }
}
