import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { printableLines } from '../../reports/text.js';
import { EXIT, TransportError, UsageError } from '../errors.js';
import { ProjectChanges } from '../extraction/project-changes.js';
import { type ProjectOptions, openProject } from '../extraction/project.js';
import type { CliContext } from './context.js';

// Polling sees what file events miss: editors that save by renaming, containers, network drives.
const POLL_MS = 250;

/** Runs everything once, and then each page that is saved or whose dependency is, until it is interrupted. */
export async function watch(
  options: ProjectOptions,
  context: CliContext,
  run: (paths: string[], config?: string) => Promise<number>,
): Promise<number> {
  const { stderr, signal } = context;
  let project = await openProject(options);
  let changes = await ProjectChanges.from(project);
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
    if (changes.configChanged()) {
      await survive(async () => {
        project = await openProject(options);
        changes = await ProjectChanges.from(project);
        await runAll();
      });
      continue;
    }
    const paths = (await changes.changedPages()).map((file) => resolve(project.config.root, file));
    if (paths.length > 0) await survive(() => run(paths, project.config.path));
  }
  return EXIT.ok;
}
