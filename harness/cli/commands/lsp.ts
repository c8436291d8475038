import { once } from 'node:events';
import { createConnection } from 'vscode-languageserver/node';
import { serveEditor } from '../../editor/language-server.js';
import { EXIT, UsageError } from '../../errors.js';
import type { CliContext } from '../context.js';

/** The library ends the process when the editor says so, or closes its end. */
export async function execute(
  _operands: string[],
  flags: { stdio?: boolean },
  { cwd, signal }: CliContext,
): Promise<number> {
  if (!flags.stdio) throw new UsageError('lsp talks to an editor over standard input and output: pass --stdio.');
  const connection = createConnection(process.stdin, process.stdout);
  const close = serveEditor(connection, cwd);
  if (!signal.aborted) await once(signal, 'abort');
  close();
  connection.dispose();
  // The library watches the editor's process with a timer that nothing can stop.
  setImmediate(() => process.exit());
  return EXIT.ok;
}
