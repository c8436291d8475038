import { tmpdir } from 'node:os';
import { Command, CommanderError } from 'commander';
import { printableLines, withoutWorkflowCommands } from '../../reports/text.js';
import { EXIT, TransportError, UsageError } from '../errors.js';
import { storageFault } from '../files/write-atomically.js';
import { VERSION } from '../package-version.js';
import { withoutUrlPasswords } from '../targets/secrets.js';
import type { CliContext } from './context.js';
import { collect, numberBetween, once, seconds, shard } from './option-values.js';

type Handler = { execute(operands: string[], options: never, context: CliContext): Promise<number> };

const REPORT_HELP =
  'write a report: json, junit, html, markdown, sarif, github, badge, terminal; without =FILE to stdout (repeatable)';
const TARGET_HELP = 'engine, engine:DIALECT, a URL, or a name from the config';

function withPages(command: Command): Command {
  return command
    .argument('[paths...]', 'pages, folders or page:line; all of the config, unless given')
    .option('--config <file>', 'the config; else the nearest docproof.yaml above the first path')
    .option('--infer', 'test unmarked examples too');
}

function withReports(command: Command): Command {
  return command
    .option('--report <kind=file>', REPORT_HELP, collect)
    .option('--verbose', 'list what is otherwise only counted');
}

function withTargetOptions(command: Command): Command {
  return withServerOptions(withPages(command))
    .option('--allow-remote', 'send inferred requests that make the server contact another host')
    .option('--changed <ref>', 'run the pages that changed since a git ref, and those whose fixtures did');
}

function withGate(command: Command): Command {
  return command
    .option('--target <target>', `${TARGET_HELP} (default: engine)`, once)
    .option('--baseline <file>', 'fail only on what this file of known outcomes does not expect')
    .option('--update-baseline', 'write the outcomes of this run to the baseline')
    .option(
      '--retry <n>',
      'try a failing scenario again, and report it as flaky if it then passes',
      numberBetween(0, 100),
    )
    .option('--no-cache', "run every scenario, and neither use nor keep the bundled engine's outcomes")
    .option('--bail', 'stop at the first failure that the baseline does not expect');
}

function withServerOptions(command: Command): Command {
  return withReports(command)
    .option('--allow-wipe', 'use a server that holds data, and DELETE that data')
    .option('--timeout <seconds>', 'the time that one request may take (default: 60)', seconds(0.001))
    .option('--wait <seconds>', 'how long to wait for a server to be ready (default: 5)', seconds(0))
    .option('--insecure', 'accept any TLS certificate')
    .option('--strict', 'also fail on what is unsupported, and on baseline entries that are out of date')
    .option('--shard <i/n>', 'run one of N even parts', shard)
    .option(
      '--workers <n>',
      'processes for the bundled engine (default: one, with a second thread for a large run)',
      numberBetween(1, 256),
    );
}

function defineCommands(
  program: Command,
  finish: (load: () => Promise<Handler>) => (this: Command) => Promise<void>,
): void {
  const define = (name: string, summary: string, load: () => Promise<Handler>, examples: string[]): Command =>
    program
      .command(name)
      .description(summary)
      .addHelpText(
        'after',
        `\nExamples:\n${examples.map((example) => `  docproof ${name} ${example}`.trimEnd()).join('\n')}`,
      )
      .action(finish(load));

  withGate(
    withTargetOptions(
      define('run', 'extract the examples of pages and run them', () => import('./commands/run.js'), [
        'docs/',
        'docs/search.adoc:41',
        '--target http://127.0.0.1:9200 --report html=report.html',
        '--baseline baseline.yaml --report github',
        '--update --dry-run docs/search.adoc',
      ]),
    ),
  )
    .option('--watch', 'run a page again when it is saved')
    .option('--update', "rewrite wrong documented values from the target's answers")
    .option('--dry-run', 'with --update: show the changes and write nothing');

  withGate(
    withServerOptions(
      define(
        'verify',
        'run the bundled compatibility suite on an engine, and score it',
        () => import('./commands/verify.js'),
        [
          '--target http://127.0.0.1:9200',
          '--target mine --as elasticsearch-8 --report html=scorecard.html',
          '--target mine --only queries/match aggregations --bail',
        ],
      ),
    ),
  )
    .option(
      '--as <release>',
      'elasticsearch-7.10, elasticsearch-8, elasticsearch-9, opensearch-2 or opensearch-3 (default: what the target reports)',
    )
    .option('--only <features...>', 'run these areas or features alone')
    .option('--config <file>', 'the config to take named targets from; else the nearest docproof.yaml');

  withPages(
    define('extract', 'write Gherkin features, or list the scenarios', () => import('./commands/extract.js'), [
      '--out features/generated',
      '--json docs/',
    ]),
  )
    .option('--out <folder>', 'write a .feature file for each page')
    .option('--json', 'list the scenarios on stdout')
    .option('--check', 'with --out: write nothing, and fail if the folder is out of date');

  withReports(
    withPages(
      define('lint', 'check pages and measure their coverage, without a target', () => import('./commands/lint.js'), [
        'docs/',
        '--min-tested 80 --report sarif=lint.sarif',
      ]),
    ),
  )
    .option('--min-tested <percent>', 'fail if fewer of the request blocks run', numberBetween(0, 100, false))
    .option(
      '--min-verified <percent>',
      'fail if fewer of the request blocks have a checked response',
      numberBetween(0, 100, false),
    )
    .option('--strict', 'fail on warnings too');

  define('serve', 'put the bundled engine on HTTP', () => import('./commands/serve.js'), [
    '--port 9200',
    '--dialect opensearch-2',
  ])
    .option('--port <port>', 'the port, or 0 for a free one', numberBetween(0, 65535), 9200)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--dialect <name>', "9, 8, 7, 6, 5, 0.90, opensearch-2 or opensearch-3 (default: the config's, else 7)")
    .option('--config <file>', 'the config to take the dialect and the engine keys from');

  withTargetOptions(
    define(
      'compare',
      'send every request to two targets and diff their answers',
      () => import('./commands/compare.js'),
      ['--target engine --target http://127.0.0.1:9200'],
    ),
  ).option('--target <target>', `${TARGET_HELP} (twice)`, collect);

  withReports(
    define('report', 'merge shards, or set runs side by side', () => import('./commands/report.js'), [
      'shard-*.json --report json=all.json',
      'ours.json theirs.json --report html=matrix.html',
    ]),
  ).argument('<results...>', 'files of --report json');

  define('diff', 'say what changed between two results', () => import('./commands/diff.js'), ['main.json branch.json'])
    .argument('<old>', 'a file of --report json')
    .argument('<new>', 'a later one')
    .option('--json', 'print the changes as JSON');

  define(
    'lsp',
    'check pages in an editor as they are typed, on the bundled engine',
    () => import('./commands/lsp.js'),
    ['--stdio'],
  )
    .option('--stdio', 'talk over standard input and output')
    .option('--clientProcessId <pid>', 'end when that process does');

  define('init', 'find the pages, and write a config, a baseline and a CI job', () => import('./commands/init.js'), [
    '',
    '--ci gitlab',
  ])
    .argument('[folder]', 'where to look; the working folder, unless given')
    .option('--ci <system>', 'github, gitlab or none; github, unless the repository has only GitLab CI');
}

/** Runs a command line, and gives its exit status. */
export async function runCli(argv: readonly string[], context: CliContext): Promise<number> {
  const complain = (text: string): void =>
    void context.stderr.write(withoutWorkflowCommands(printableLines(withoutUrlPasswords(text))));
  let status: number = EXIT.ok;
  const program = new Command('docproof')
    .description('Tests the request and response examples in Elasticsearch-style documentation.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({ writeOut: (text) => void context.stdout.write(text), writeErr: complain })
    .addHelpText(
      'after',
      '\nExamples:\n  docproof init\n  docproof run docs/\n  docproof run --help\n\nExit status: 0 all is well, 1 something disagrees, 2 wrong usage, 3 the target broke off.',
    );
  defineCommands(
    program,
    (load) =>
      async function () {
        status = await (await load()).execute(this.args, this.opts() as never, context);
      },
  );
  try {
    await program.parseAsync(argv, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    const fault = storageFault(error);
    if (fault) {
      const { path = `A scratch file in ${tmpdir()}` } = error as NodeJS.ErrnoException;
      complain(`docproof: ${path} cannot be written: ${fault}.\n`);
      return EXIT.usage;
    }
    if (!(error instanceof UsageError || error instanceof TransportError)) throw error;
    complain(`docproof: ${error.message}\n`);
    return error instanceof UsageError ? EXIT.usage : EXIT.unreachable;
  }
}
