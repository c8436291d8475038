import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install, javaTool } from './install.js';
import { PRODUCTS, type Product, type ProductName } from './products.js';

export { PRODUCTS, type ProductName };

export interface RealServerOptions {
  /** `elasticsearch` unless given. */
  product?: ProductName;
  /** On 127.0.0.1. A free one unless given. */
  port?: number;
  /** A folder whose files are copied into the node's config folder, for `synonyms_path` and the like. */
  configDir?: string;
  /** Node settings, laid over the launcher's own. */
  settings?: Record<string, string>;
  /** `512m` unless given. */
  heap?: string;
  /** Gives up a start that is under way. */
  signal?: AbortSignal;
}

export interface RealServer {
  url: string;
  /** Settles when the node has ended and its files are gone, with the last of what it printed. */
  ended: Promise<string>;
  stop(): Promise<void>;
}

const START_TIMEOUT_MILLIS = 300_000;
const STOP_TIMEOUT_MILLIS = 15_000;
const KEPT_OUTPUT_CHARS = 8_000;

const JVM_FLAGS = [
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '-XX:-UsePerfData',
  '-XX:+ExitOnOutOfMemoryError',
  '-Djava.security.manager=allow',
  '-Djava.locale.providers=SPI,COMPAT',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Duser.timezone=UTC',
  '-Dfile.encoding=UTF-8',
  '-Dio.netty.noUnsafe=true',
  '-Dlog4j2.disable.jmx=true',
];

function nodeSettings(product: Product, home: string, options: RealServerOptions): Record<string, string> {
  return {
    'cluster.name': 'integTest',
    'node.name': 'node-0',
    'node.attr.testattr': 'test',
    'path.repo': join(home, 'repo'),
    'repositories.url.allowed_urls': 'http://snapshot.test*',
    'script.painless.regex.enabled': 'true',
    'cluster.routing.allocation.disk.threshold_enabled': 'false',
    ...product.settings,
    ...options.settings,
    'path.home': home,
    'discovery.type': 'single-node',
    'network.host': '127.0.0.1',
    'http.port': String(options.port ?? 0),
    [product.transportPortSetting]: '0',
  };
}

async function layOutHome(product: Product, home: string, options: RealServerOptions): Promise<void> {
  for (const folder of ['config', 'repo', 'tmp', 'plugins', 'modules']) await mkdir(join(home, folder));
  if (options.configDir) await cp(options.configDir, join(home, 'config'), { recursive: true, dereference: true });
  // JSON is YAML.
  await writeFile(join(home, 'config', `${product.name}.yml`), JSON.stringify(nodeSettings(product, home, options)));
}

function whenEnded(java: ChildProcessWithoutNullStreams): Promise<string> {
  let output = '';
  const keep = (chunk: unknown): void => {
    output = (output + String(chunk)).slice(-KEPT_OUTPUT_CHARS);
  };
  java.stdout.on('data', keep);
  java.stderr.on('data', keep);
  java.on('error', keep);
  java.stdin.on('error', keep);
  return new Promise((resolve) => java.on('close', () => resolve(output)));
}

function whenListening(java: ChildProcessWithoutNullStreams): Promise<string> {
  return new Promise((resolve) => {
    let printed = '';
    java.stdout.on('data', function read(chunk) {
      printed += String(chunk);
      const url = /^listening (\S+)\r?\n/m.exec(printed)?.[1];
      if (!url) return;
      java.stdout.off('data', read);
      resolve(url);
    });
  });
}

/** Starts an empty single node, and resolves when it takes requests. */
export async function startRealServer(options: RealServerOptions = {}): Promise<RealServer> {
  const product = PRODUCTS[options.product ?? 'elasticsearch'];
  const classPath = await install(product);
  const home = await mkdtemp(join(tmpdir(), 'docproof-real-server-'));
  const removeHome = (): Promise<void> => rm(home, { recursive: true, force: true });
  try {
    await layOutHome(product, home, options);
    options.signal?.throwIfAborted();
  } catch (error) {
    await removeHome();
    throw error;
  }

  const properties = { ...product.systemProperties, 'java.io.tmpdir': join(home, 'tmp') };
  const java = spawn(javaTool('java'), [
    ...JVM_FLAGS,
    `-Xmx${options.heap ?? '512m'}`,
    ...Object.entries(properties).map(([name, value]) => `-D${name}=${value}`),
    ...['-cp', classPath, 'Launcher', home],
    ...product.plugins.map((plugin) => `org.${product.name}.${plugin}`),
  ]);
  const ended = whenEnded(java).finally(removeHome);

  // The node closes when its input does, so it also ends if this process is killed.
  async function stop(): Promise<void> {
    const impatience = setTimeout(() => java.kill('SIGKILL'), STOP_TIMEOUT_MILLIS);
    java.stdin.end();
    await ended;
    clearTimeout(impatience);
  }

  const giveUp = (): boolean => java.kill('SIGKILL');
  const deadline = setTimeout(giveUp, START_TIMEOUT_MILLIS);
  options.signal?.addEventListener('abort', giveUp);
  const url = await Promise.race([whenListening(java), ended.then(() => undefined)]);
  clearTimeout(deadline);
  options.signal?.removeEventListener('abort', giveUp);
  if (url === undefined) throw new Error(`${product.name} ${product.version} did not start:\n${await ended}`);
  return { url, ended, stop };
}
