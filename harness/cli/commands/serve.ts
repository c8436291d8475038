import { identityOf } from '../../../engine/light.js';
import { loadConfig } from '../../config/config.js';
import { baseSettings } from '../../config/page-settings.js';
import { EXIT, TransportError, UsageError, messageOf } from '../../errors.js';
import { unmodelledReleaseWarning } from '../../run/release-advice.js';
import { engineOptions } from '../../targets/engine-options.js';
import { EngineThread } from '../../targets/engine-thread.js';
import { parseDialect } from '../../targets/target-spec.js';
import type { CliContext } from '../context.js';

interface Flags {
  port: number;
  host: string;
  dialect?: string;
  config?: string;
}

/** The engine serves from a thread of its own, so that a signal is heard in the middle of a request too. */
export async function execute(
  _operands: string[],
  { port, host, ...flags }: Flags,
  context: CliContext,
): Promise<number> {
  const dialect = flags.dialect === undefined ? undefined : parseDialect(flags.dialect);
  const settings = baseSettings(await loadConfig(context.cwd, flags.config));
  const options = engineOptions({ kind: 'engine', dialect }, settings);
  const { stdout, signal } = context;
  const thread = new EngineThread();
  let isListening = false;
  try {
    const engine = await thread.ask({ kind: 'serve', options, address: { port, host } }, signal);
    isListening = true;
    stdout.write(`The engine (dialect ${engine.dialect}, version ${engine.version}) is listening on ${engine.url}\n`);
    if (identityOf(options).isNewerThanModelled) context.stderr.write(`${unmodelledReleaseWarning(engine.version)}\n`);
    await thread.runUntil(signal);
  } catch (error) {
    if (isListening) throw new TransportError(`The engine broke off: ${messageOf(error)}`);
    if (!signal.aborted)
      throw new UsageError(`Cannot listen on ${host}:${port}: ${messageOf(error)}. Choose another --port or --host.`);
  } finally {
    await thread.end();
  }
  return EXIT.ok;
}
