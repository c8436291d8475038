import { existsSync, lstatSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Result, STATUSES } from '../../../reports/result.js';
import { printableLines } from '../../../reports/text.js';
import { CONFIG_NAME } from '../../config/config.js';
import { EXIT, UsageError } from '../../errors.js';
import { relativePath, statOf } from '../../files/paths.js';
import { writeAtomically } from '../../files/write-atomically.js';
import { CI_SYSTEMS, type CiSystem, shellWord } from '../../init/ci-jobs.js';
import { ownArchive } from '../../init/own-archive.js';
import { Repository } from '../../init/repository.js';
import { surveyRepository } from '../../init/survey.js';
import { run } from '../../run/run.js';
import { suggestion } from '../../suggestion.js';
import type { CliContext } from '../context.js';
import { exitStatusOf } from '../exit-status.js';
import { progressBar } from '../progress.js';

const BASELINE_NAME = 'docproof-baseline.yaml';

/** Sets a repository up. A file that exists is never replaced. */
class Setup {
  private readonly config: string;
  private readonly baseline: string;
  private readonly written: string[] = [];

  constructor(
    private readonly repository: Repository,
    private readonly context: CliContext,
  ) {
    this.config = join(repository.folder, CONFIG_NAME);
    this.baseline = join(repository.folder, BASELINE_NAME);
  }

  async writeConfig(): Promise<void> {
    if (this.keeps(this.config)) return;
    const { findings, files } = await surveyRepository(this.repository);
    for (const finding of findings) this.say(`found   ${finding}`);
    for (const [name, content] of files) this.write(join(this.repository.folder, name), () => content);
  }

  /** Gives an exit status if it could write none. */
  async writeBaseline(): Promise<number | undefined> {
    if (this.keeps(this.baseline)) return undefined;
    const { cwd, env, signal } = this.context;
    const options = { config: this.config, baseline: this.baseline, updateBaseline: true };
    let result: Result;
    try {
      result = await run({ ...options, cwd, env, signal, onProgress: progressBar(this.context) });
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      this.say(
        `\nThere is no baseline yet, and the CI job needs one. Mend this, and run docproof init again:\n${error.message}`,
      );
      return EXIT.ok;
    }
    if (result.incomplete) {
      rmSync(this.baseline, { force: true });
      this.say('The first run was cut short, so there is no baseline. Run docproof init again.');
      return exitStatusOf(result, signal);
    }
    const counts: [string, number][] = [
      ...STATUSES.map((name): [string, number] => [
        name,
        result.scenarios.filter(({ status }) => status === name).length,
      ]),
      ['page errors', result.diagnostics.filter(({ severity }) => severity === 'error').length],
    ];
    const summary = counts.filter(([, count]) => count > 0).map(([name, count]) => `${name}: ${count}`);
    this.written.push(this.baseline);
    this.say(`wrote   ${this.nameOf(this.baseline)}, from a first run on the bundled engine (${summary.join(', ')})`);
    return undefined;
  }

  writeJob({ file, archive, job }: CiSystem): void {
    const { top } = this.repository;
    const content = job({ config: relativePath(top, this.config), baseline: relativePath(top, this.baseline) });
    this.write(join(top, archive), ownArchive, ', the copy of docproof that the job installs');
    const isNew = this.write(join(top, file), () => content);
    const existing = this.repository.read(relativePath(this.repository.folder, join(top, file)));
    if (!isNew && !existing.includes(archive)) this.say(`\nIt lacks this job:\n\n${content}`);
  }

  advise(): void {
    const { folder } = this.repository;
    for (const file of this.repository.ignored(this.written.map((path) => relativePath(folder, path))))
      this.say(`\ngit ignores a file that CI needs: git add --force ${shellWord(this.nameOf(join(folder, file)))}`);
    const config = folder === this.context.cwd ? '' : ` --config ${shellWord(this.nameOf(this.config))}`;
    this.say(
      `\nCommit these files. CI fails on what the baseline does not list. To see every failure: docproof run${config}`,
    );
  }

  private write(path: string, content: () => string | Buffer, note = ''): boolean {
    if (this.keeps(path)) return false;
    writeAtomically(path, content());
    this.written.push(path);
    this.say(`wrote   ${this.nameOf(path)}${note}`);
    return true;
  }

  private keeps(path: string): boolean {
    // A link whose file is missing is the user's too.
    const exists = Boolean(statOf(dirname(path))?.isDirectory() && lstatSync(path, { throwIfNoEntry: false }));
    if (exists) this.say(`kept    ${this.nameOf(path)}, which exists`);
    return exists;
  }

  private nameOf(path: string): string {
    return relativePath(this.context.cwd, path);
  }

  private say(text: string): void {
    this.context.stdout.write(printableLines(`${text}\n`));
  }
}

export async function execute([named = '.']: string[], { ci }: { ci?: string }, context: CliContext): Promise<number> {
  if (ci !== undefined && !CI_SYSTEMS.has(ci))
    throw new UsageError(`--ci ${ci}: there is no such system. ${suggestion(ci, CI_SYSTEMS.keys())}`);
  const folder = resolve(context.cwd, named);
  if (statOf(folder)?.isFile()) throw new UsageError(`${named}: this is a file. Name the folder that holds the docs.`);
  const repository = new Repository(folder);
  const usesGitLab =
    existsSync(join(repository.top, '.gitlab-ci.yml')) && !existsSync(join(repository.top, '.github/workflows'));
  const system = CI_SYSTEMS.get(ci ?? (usesGitLab ? 'gitlab' : 'github'));
  const setup = new Setup(repository, context);
  await setup.writeConfig();
  if (system) setup.writeJob(system);
  const status = await setup.writeBaseline();
  if (status === undefined) setup.advise();
  return status ?? EXIT.ok;
}
