#!/usr/bin/env node
import { Command } from 'commander';
import { serveEngine, createEngine } from '../../engine/index.js';
import { REPORTS } from '../../reports/registry.js';
import { terminalReport } from '../../reports/terminal.js';
import { writeAtomically } from '../files/write-atomically.js';
import { run } from '../run/run.js';
import { parseDialect } from '../targets/target-spec.js';

const program = new Command('docproof');
program
  .command('run [paths...]')
  .option('--config <file>')
  .option('--target <target>')
  .option('--allow-wipe')
  .option('--verbose')
  .option('--report <kind=file...>')
  .action(async (paths: string[], options: { report?: string[]; verbose?: boolean }) => {
    const result = await run({ ...options, paths });
    for (const [kind, file] of (options.report ?? []).map((text) => text.split('=')))
      writeAtomically(file, REPORTS.get(kind)?.(result) ?? '');
    process.stdout.write(terminalReport(result, options));
  });
program
  .command('serve')
  .option('--port <port>', '', '9200')
  .option('--dialect <name>', '', '7')
  .action(async (options: { port: string; dialect: string }) => {
    console.log(
      (await serveEngine(createEngine({ dialect: parseDialect(options.dialect) }), { port: Number(options.port) })).url,
    );
  });
await program.parseAsync();
