import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DiagnosticSeverity, type PublishDiagnosticsParams, createMessageConnection } from 'vscode-languageserver/node';
import { PROJECT } from '../conformance/corpus.js';
import { CLI, benchScript, inTurn, median, medianSeconds, nodeProcess } from './measure.js';

const PAGE = join(PROJECT, 'specs/analysis/stemming.adoc');
const EDITS = 21;
const PATIENCE_MS = 120_000;

export async function onePage(scratch: string): Promise<{ seconds: number; cucumber: number }> {
  writeFileSync(join(scratch, 'trivial.feature'), 'Feature: One\n  Scenario: One\n    Given nothing\n');
  const cucumberJs = join(PROJECT, 'node_modules/@cucumber/cucumber/bin/cucumber.js');
  const [own, cucumber] = await inTurn(
    11,
    nodeProcess([CLI, 'run', '--no-cache', PAGE]),
    nodeProcess([cucumberJs, '--import', benchScript('empty-step.js'), 'trivial.feature'], { cwd: scratch }),
  );
  return { seconds: medianSeconds(own), cucumber: medianSeconds(cucumber) };
}

/** The seconds from an edit that makes a documented value wrong to the diagnostics that name it. */
export async function editToDiagnostics(): Promise<number> {
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const exit = once(server, 'exit');
  const editor = createMessageConnection(server.stdout, server.stdin);
  const [uri, text] = [pathToFileURL(PAGE).href, readFileSync(PAGE, 'utf8')];
  const wrongValue = (version: number): string => `edit-${version}-`;
  const edited = (version: number): string => text.replace('"token": "', `$&${wrongValue(version)}`);
  const underlined = (version: number): Promise<void> =>
    new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error('The edit was not underlined.')), PATIENCE_MS).unref();
      editor.onNotification('textDocument/publishDiagnostics', ({ diagnostics }: PublishDiagnosticsParams) => {
        const errors = diagnostics.filter(({ severity }) => severity === DiagnosticSeverity.Error);
        if (JSON.stringify(errors).includes(wrongValue(version))) resolve();
      });
    });
  try {
    editor.listen();
    await editor.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
    await editor.sendNotification('initialized', {});
    const textDocument = { uri, languageId: 'asciidoc', version: 0, text: edited(0) };
    await Promise.all([underlined(0), editor.sendNotification('textDocument/didOpen', { textDocument })]);
    const seconds: number[] = [];
    for (let version = 1; version <= EDITS; version++) {
      const change = { textDocument: { uri, version }, contentChanges: [{ text: edited(version) }] };
      const started = performance.now();
      await Promise.all([underlined(version), editor.sendNotification('textDocument/didChange', change)]);
      seconds.push((performance.now() - started) / 1000);
    }
    return median(seconds);
  } finally {
    editor.dispose();
    server.stdin.end();
    await exit;
  }
}
