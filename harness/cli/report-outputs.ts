import { resolve } from 'node:path';
import { REPORTS } from '../../reports/registry.js';
import type { Result } from '../../reports/result.js';
import { UsageError } from '../errors.js';
import { type ProjectOptions, openProject } from '../extraction/project.js';
import { identityOf } from '../files/file-identity.js';
import { statOf } from '../files/paths.js';
import { isReadOnly, writeAtomically } from '../files/write-atomically.js';
import type { Envelope } from '../run/cucumber.js';
import { suggestion } from '../suggestion.js';
import { type CliContext, terminalOptions } from './context.js';
import { type Input, refuseToReplace, refuseToReplaceProject } from './protected-inputs.js';

/** Cucumber's own stream, which only a run has. */
const MESSAGE = 'message';

interface Destination {
  kind: string;
  /** Standard output, unless given. */
  path?: string;
}

/** The `--report`s of one command. They are checked before it starts, so that a typing slip costs no run. */
export class ReportOutputs {
  private readonly destinations: Destination[];
  private readonly messages: string[] = [];

  constructor(
    requests: readonly string[],
    private readonly context: CliContext,
    private readonly options: { verbose?: boolean; hasMessages?: boolean },
  ) {
    this.destinations = requests.map((request) => this.parse(request));
    const identities = this.paths.map(identityOf);
    const repeated = this.paths.find((_path, at) => identities[at] && identities.indexOf(identities[at]) !== at);
    if (repeated) throw new UsageError(`Two reports would be written to ${repeated}. Give each its own file.`);
  }

  private get paths(): string[] {
    return this.destinations.flatMap(({ path }) => path ?? []);
  }

  /** Refuses a report that would replace one of `inputs`, or anything that the project reads. */
  async protect(project: ProjectOptions, inputs: readonly Input[] = []): Promise<void> {
    const { cwd, env } = this.context;
    refuseToReplace(this.paths, inputs);
    await refuseToReplaceProject(this.paths, () => openProject({ ...project, cwd }), env);
  }

  get onMessage(): ((envelope: Envelope) => void) | undefined {
    if (!this.destinations.some(({ kind }) => kind === MESSAGE)) return undefined;
    return (envelope) => void this.messages.push(`${JSON.stringify(envelope)}\n`);
  }

  /** One report that cannot be written does not cost the others. */
  write(results: readonly Result[]): void {
    const { stdout, stderr } = this.context;
    const piped = this.destinations.filter(({ path }) => path === undefined).map(({ kind }) => kind);
    // Standard output is left to a report that a program will read.
    const terminal = piped.some((kind) => kind !== 'github' && kind !== 'terminal') ? stderr : stdout;
    if (!piped.includes('terminal')) terminal.write(this.render('terminal', results, terminal));
    const problems: string[] = [];
    for (const { kind, path } of this.destinations) {
      try {
        if (path === undefined) stdout.write(this.render(kind, results, stdout));
        else writeAtomically(path, this.render(kind, results));
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        problems.push(error.message);
      }
    }
    if (problems.length > 0) throw new UsageError(problems.join('\n'));
  }

  private render(kind: string, results: readonly Result[], output?: CliContext['stdout']): string {
    const report = REPORTS.get(kind);
    if (!report) return this.messages.join('');
    const options = output
      ? terminalOptions(this.context, output, this.options.verbose)
      : { verbose: this.options.verbose };
    if (results.length === 1) return report.one(results[0], options);
    if (report.several) return report.several(results, options);
    throw new UsageError(
      `A ${kind} report shows one run, and these results are of ${results.length}. Use html, markdown or json.`,
    );
  }

  private parse(request: string): Destination {
    const [kind, ...rest] = request.split('=');
    const kinds = [...REPORTS.keys(), ...(this.options.hasMessages ? [MESSAGE] : [])];
    if (!kinds.includes(kind))
      throw new UsageError(`--report ${request}: there is no report "${kind}" here. ${suggestion(kind, kinds)}`);
    const file = rest.join('=');
    if (rest.length === 0 || file === '-' || file === '/dev/stdout') return { kind };
    const path = resolve(this.context.cwd, file);
    if (statOf(path)?.isDirectory()) throw new UsageError(`--report ${request}: name a file after the "=".`);
    if (isReadOnly(path)) throw new UsageError(`--report ${request}: the file is read-only.`);
    return { kind, path };
  }
}
