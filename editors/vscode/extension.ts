import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { workspace } from 'vscode';
import { type Executable, LanguageClient } from 'vscode-languageclient/node';

const ARGUMENTS = ['lsp', '--stdio'];
let client: LanguageClient | undefined;

/** The project's own docproof comes first, so that the editor and CI give one verdict. */
function server(): Executable {
  const folder = workspace.workspaceFolders?.[0]?.uri.fsPath ?? '.';
  const named = workspace.getConfiguration('docproof').get<string>('path');
  const cli = resolve(folder, named || 'node_modules/docproof/dist/cli.js');
  const options = { cwd: folder };
  return named || existsSync(cli)
    ? { command: 'node', args: [cli, ...ARGUMENTS], options }
    : { command: 'docproof', args: ARGUMENTS, options };
}

export function activate(): Promise<void> {
  const pattern = '**/*.{adoc,asciidoc,asc,txt,md,mdx,markdown,console,es,http,rest,yml,yaml}';
  client = new LanguageClient('docproof', 'docproof', server(), { documentSelector: [{ scheme: 'file', pattern }] });
  return client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
