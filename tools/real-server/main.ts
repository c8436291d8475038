import { once } from 'node:events';
import { Command, InvalidArgumentError, Option } from 'commander';
import { PRODUCTS, type ProductName, startRealServer } from './index.js';

interface Flags {
  product: ProductName;
  port: number;
  configDir?: string;
  setting?: Record<string, string>;
  heap: string;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

function addSetting(text: string, settings: Record<string, string> = {}): Record<string, string> {
  const [, key, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (key === undefined) throw new InvalidArgumentError('Write it as KEY=VALUE.');
  return { ...settings, [key]: value };
}

const flags = new Command('real-server')
  .description('Start a real single node on 127.0.0.1, until Ctrl-C')
  .addOption(new Option('--product <name>', 'which server').choices(Object.keys(PRODUCTS)).default('elasticsearch'))
  .option('--port <number>', 'the HTTP port, or 0 for a free one', parsePort, 9200)
  .option('--config-dir <folder>', "files to copy into the node's config folder")
  .option('--setting <key=value>', 'a node setting (repeatable)', addSetting)
  .option('--heap <size>', 'the largest heap', '512m')
  .parse()
  .opts<Flags>();

const interruption = new AbortController();
const interrupted = once(interruption.signal, 'abort');
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());

try {
  const server = await startRealServer({ ...flags, settings: flags.setting, signal: interruption.signal });
  console.log(`${flags.product} ${PRODUCTS[flags.product].version} is ready at ${server.url} (pid ${process.pid})`);
  await Promise.race([interrupted, server.ended]);
  await server.stop();
  if (!interruption.signal.aborted) throw new Error(`The node ended by itself:\n${await server.ended}`);
} catch (error) {
  if (!interruption.signal.aborted) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
