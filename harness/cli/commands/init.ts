import { lstatSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { EXIT, UsageError } from '../../errors.js';
import { statOf } from '../../files/paths.js';
import { writeAtomically } from '../../files/write-atomically.js';
import { suggestion } from '../../suggestion.js';
import type { CliContext } from '../context.js';
import { CI_JOBS, STARTER_FILES } from '../starter-files.js';

/** A file that exists is never replaced. */
export async function execute(
  [folder = '.']: string[],
  { ci }: { ci: string },
  { cwd, stdout }: CliContext,
): Promise<number> {
  const job = CI_JOBS.get(ci);
  if (!job) throw new UsageError(`--ci ${ci}: there is no such system. ${suggestion(ci, CI_JOBS.keys())}`);
  for (const [name, content] of Object.entries({ ...STARTER_FILES, ...job })) {
    const path = resolve(cwd, folder, name);
    // A link whose file is missing is the user's too.
    const exists = statOf(dirname(path))?.isDirectory() && lstatSync(path, { throwIfNoEntry: false });
    if (!exists) writeAtomically(path, content);
    stdout.write(exists ? `kept    ${name}, which exists\n` : `wrote   ${name}\n`);
    if (exists && name === '.gitlab-ci.yml') stdout.write(`\nAdd this job to it:\n\n${content}\n`);
  }
  stdout.write('\nNow run: npx docproof run\n');
  return EXIT.ok;
}
