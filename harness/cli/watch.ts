import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { printableLines } from '../../reports/text.js';
import { EXIT, TransportError, UsageError } from '../errors.js';
import { filesBelow, statOf } from '../files/paths.js';
import { type Project, type ProjectOptions, openProject } from '../extraction/project.js';
import { selectPages } from '../extraction/select-pages.js';
import type { CliContext } from './context.js';

// Polling sees what file events miss: editors that save by renaming, containers, network drives.
const POLL_MS = 250;

interface Stamps {
  pages: Map<string, string>;
  /** The config and the fixtures, which can change any page's outcome. */
  shared: string;
}

function stampOf(path: string): string {
  const stats = statOf(path);
  return `${path} ${stats?.mtimeMs} ${stats?.size}`;
}

function takeStamps({ config, places }: Project): Stamps {
  const pages = [...selectPages(config, places).keys()].map((file) => resolve(config.root, file));
  const folders = [config, ...(config.overrides ?? [])].flatMap(({ setups }) =>
    setups === undefined ? [] : resolve(config.root, setups),
  );
  const shared = [config.path ?? [], ...folders.filter(statOf).map(filesBelow)].flat();
  return { pages: new Map(pages.map((path) => [path, stampOf(path)])), shared: shared.map(stampOf).join('\n') };
}

/** Runs everything once, and then each page that is saved, until it is interrupted. */
export async function watch(
  options: ProjectOptions,
  context: CliContext,
  run: (paths: string[], config?: string) => Promise<number>,
): Promise<number> {
  const { stderr, signal } = context;
  let project = await openProject(options);
  let stamps = takeStamps(project);
  // A page or a config is often broken in the middle of an edit, and that must not end the watch.
  const survive = async (action: () => Promise<unknown>): Promise<void> => {
    await action().catch((error: unknown) => {
      if (!(error instanceof UsageError || error instanceof TransportError)) throw error;
      stderr.write(`docproof: ${printableLines(error.message)}\n`);
    });
    if (!signal.aborted) stderr.write('\nWatching for changes. Ctrl-C ends it.\n');
  };
  const runAll = (): Promise<number> => run(options.paths ?? [], options.config);

  await survive(runAll);
  while (await sleep(POLL_MS, true, { signal }).catch(() => false)) {
    const before = stamps;
    stamps = takeStamps(project);
    const saved = [...stamps.pages].filter(([path, stamp]) => before.pages.get(path) !== stamp).map(([path]) => path);
    if (stamps.shared !== before.shared) {
      await survive(async () => {
        project = await openProject(options);
        stamps = takeStamps(project);
        await runAll();
      });
    } else if (saved.length > 0) {
      await survive(() => run(saved, project.config.path));
    }
  }
  return EXIT.ok;
}
