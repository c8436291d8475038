import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { StreamMessageReader, StreamMessageWriter, createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** The built language server in a process of its own, and as little of an editor as the tests need. */
export async function startEditor(cwd: string) {
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const listeners = new Set<(published: any) => void>();
  connection.onNotification('textDocument/publishDiagnostics', (published) =>
    listeners.forEach((hear) => hear(published)),
  );
  connection.listen();
  const capabilities = { textDocument: { codeAction: { disabledSupport: true } } };
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(cwd).href,
    capabilities,
  });
  let version = 0;

  function page(name: string) {
    const uri = pathToFileURL(join(cwd, name)).href;
    let text: string | undefined;
    const ask = (method: string, rest: object): Promise<any> =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...rest });
    const at = (words: string) =>
      TextDocument.create(uri, '', 0, text!).positionAt(text!.indexOf(words) + words.length);
    const problems = (isAwaited: (found: any[]) => boolean = () => true) =>
      new Promise<any[]>((resolve) => {
        const hear = (published: any) => {
          if (published.uri !== uri || !isAwaited(published.diagnostics)) return;
          listeners.delete(hear);
          resolve(published.diagnostics);
        };
        listeners.add(hear);
      });
    return {
      problems,
      /** Gives the problems of the new text, which is never saved. */
      type(next: string, isAwaited?: (found: any[]) => boolean) {
        const found = problems(isAwaited);
        const textDocument = { uri, version: ++version, languageId: '', text: next };
        const method = text === undefined ? 'didOpen' : 'didChange';
        void connection.sendNotification(`textDocument/${method}`, { textDocument, contentChanges: [{ text: next }] });
        text = next;
        return found;
      },
      save: () => connection.sendNotification('textDocument/didSave', { textDocument: { uri } }),
      underlined: ({ range }: any) => TextDocument.create(uri, '', 0, text!).getText(range),
      hover: async (words: string) => (await ask('hover', { position: at(words) }))?.contents.value,
      complete: async (words: string) =>
        (await ask('completion', { position: at(words) })).map(({ label }: any) => label),
      fixes: (words: string) =>
        ask('codeAction', { range: { start: at(words), end: at(words) }, context: { diagnostics: [] } }),
      fixed: ({ edit }: any) => TextDocument.applyEdits(TextDocument.create(uri, '', 0, text!), edit.changes[uri]),
    };
  }

  async function quit() {
    await connection.sendRequest('shutdown');
    const status = new Promise((resolve) => server.on('exit', resolve));
    await connection.sendNotification('exit');
    connection.dispose();
    return status;
  }

  /** As a busy machine does. */
  async function stall(milliseconds: number) {
    server.kill('SIGSTOP');
    await delay(milliseconds);
    server.kill('SIGCONT');
  }

  const terminate = () => new Promise((resolve) => server.on('exit', resolve).kill('SIGTERM'));

  return { page, stall, quit, terminate };
}
