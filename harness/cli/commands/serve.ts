import { once } from 'node:events';
import { createEngine, serveEngine } from '../../../engine/index.js';
import { loadConfig } from '../../config/config.js';
import { baseSettings } from '../../config/page-settings.js';
import { EXIT, UsageError, messageOf } from '../../errors.js';
import { engineOptions } from '../../targets/engine-target.js';
import { parseDialect } from '../../targets/target-spec.js';
import type { CliContext } from '../context.js';

interface Flags {
  port: number;
  host: string;
  dialect?: string;
  config?: string;
}

export async function execute(
  _operands: string[],
  { port, host, ...flags }: Flags,
  context: CliContext,
): Promise<number> {
  const dialect = flags.dialect === undefined ? undefined : parseDialect(flags.dialect);
  const settings = baseSettings(await loadConfig(context.cwd, flags.config));
  const engine = createEngine(engineOptions({ kind: 'engine', dialect }, settings));
  const server = await serveEngine(engine, { port, host }).catch((error: unknown) => {
    throw new UsageError(`Cannot listen on ${host}:${port}: ${messageOf(error)}. Choose another --port or --host.`);
  });
  context.stdout.write(
    `The engine (dialect ${engine.dialect}, version ${engine.version}) is listening on ${server.url}\n`,
  );
  if (!context.signal.aborted) await once(context.signal, 'abort');
  await server.close();
  return EXIT.ok;
}
