// The pages of specs/ as each release reads them, and a run of one scenario in this process.
import { type Engine, createEngine } from '../../engine/index.js';
import { settingsResolver } from '../../harness/config/page-settings.js';
import type { PageSettings } from '../../harness/config/page-settings.js';
import type { Release } from '../../harness/config/releases.js';
import { extractPageFile } from '../../harness/extraction/extract-page.js';
import { openProject } from '../../harness/extraction/project.js';
import { selectPages } from '../../harness/extraction/select-pages.js';
import { profileOf } from '../../harness/profiles/registry.js';
import { Handover } from '../../harness/run/handover.js';
import { Session, type SessionMode, type SessionOutcome } from '../../harness/run/session.js';
import type { ExtractedPage, Scenario } from '../../harness/scenarios/scenario.js';
import type { Target, TargetRequest, TargetResponse } from '../../harness/targets/target.js';
import { PROJECT } from '../conformance/corpus.js';

export interface Case {
  /** `file:line` */
  name: string;
  scenario: Scenario;
  settings: PageSettings;
}

export async function suitePages({ dialect, version }: Release, paths?: string[]): Promise<ExtractedPage[]> {
  const { config, places } = await openProject({ cwd: PROJECT, paths });
  const settingsOf = settingsResolver(config);
  const pages: ExtractedPage[] = [];
  for (const [file] of selectPages(config, places)) {
    const page = await extractPageFile(file, { ...settingsOf(file), dialect, engineVersion: version });
    const fault = page.diagnostics.find(({ severity }) => severity === 'error');
    if (fault) throw new Error(`${file}:${fault.line}: ${fault.message}`);
    pages.push(page);
  }
  return pages;
}

/** The scenarios that hold for a release. */
export async function suiteCases(release: Release, paths?: string[]): Promise<Case[]> {
  return (await suitePages(release, paths)).flatMap(({ scenarios, settings }) =>
    scenarios
      .filter(({ steps }) => steps[0]?.kind !== 'skip')
      .map((scenario) => ({ name: `${scenario.file}:${scenario.line}`, scenario, settings })),
  );
}

export async function runCase(
  { scenario, settings }: Case,
  target: Target,
  mode: SessionMode = 'judge',
): Promise<SessionOutcome> {
  await target.reset();
  const session = new Session(settings, target, profileOf({}), { mode }, new Handover(undefined, () => target.reset()));
  for (const step of scenario.steps) if (await session.take(step)) break;
  return session.finish();
}

/** The engine with no time limit, so that it never moves to a thread where its readers cannot be watched. */
export class PlainEngine implements Target {
  readonly description: Target['description'];
  private readonly engine: Engine;

  constructor({ dialect, version }: Release) {
    this.engine = createEngine({ dialect, version });
    this.description = { name: `engine:${dialect}`, version: this.engine.version, product: this.engine.product };
  }

  async send(request: TargetRequest): Promise<TargetResponse> {
    const { status, headers, body } = this.engine.handle(request);
    return { status, body, contentType: String(headers['content-type']), warnings: [headers.warning ?? []].flat() };
  }

  async reset(): Promise<void> {
    this.engine.reset();
  }
}

/** Stands before a target. `pass` is given each request with its number since the last reset. */
export function proxied(
  target: Target,
  pass: (request: TargetRequest, number: number) => Promise<TargetResponse>,
): Target {
  let sent = 0;
  return {
    description: target.description,
    send: (request) => pass(request, sent++),
    reset() {
      sent = 0;
      return target.reset();
    },
  };
}
