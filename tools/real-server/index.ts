import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, rm, statfs, symlink, writeFile } from 'node:fs/promises';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Installation, install } from './install.js';
import { type Bridge, IN_NAMESPACE, needsNamespace, openBridge } from './namespace.js';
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
  /** Keeps the data on disk, as a server does. Otherwise it is in memory where the system allows, so syncing is free. */
  onDisk?: boolean;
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

const MEMORY_FOLDER = '/dev/shm';
const SOCKET = 'http.sock';
const SYSTEM_ZSTD = ['x86_64-linux-gnu', 'aarch64-linux-gnu', '../lib64', '.'].map((folder) =>
  join('/usr/lib', folder, 'libzstd.so.1'),
);

const JVM_FLAGS = [
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '-XX:-UsePerfData',
  '-XX:+ExitOnOutOfMemoryError',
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

async function layOutHome(
  product: Product,
  installed: Installation,
  home: string,
  options: RealServerOptions,
): Promise<void> {
  for (const folder of ['config', 'repo', 'tmp', 'native']) await mkdir(join(home, folder));
  for (const folder of ['modules', 'plugins']) await symlink(join(installed.folder, folder), join(home, folder));
  await writeFile(join(home, 'hosts'), `127.0.0.1 localhost ${hostname()}\n`);
  // Elasticsearch 8 and 9 compress with a library that only their distributions carry.
  const zstd = SYSTEM_ZSTD.find((library) => existsSync(library));
  if (zstd) await symlink(zstd, join(home, 'native', 'libzstd.so'));
  if (options.configDir) await cp(options.configDir, join(home, 'config'), { recursive: true, dereference: true });
  // JSON is YAML.
  await writeFile(join(home, 'config', `${product.name}.yml`), JSON.stringify(nodeSettings(product, home, options)));
}

function commandLine(product: Product, installed: Installation, home: string, heap: string): string[] {
  const confined = needsNamespace(product);
  const ofJdk = confined
    ? {
        'docproof.socket': join(home, SOCKET),
        // The system's resolver can be asked through a Unix socket, which a network namespace does not stop.
        'jdk.net.hosts.file': join(home, 'hosts'),
        'java.net.preferIPv4Stack': 'true',
        'es.nativelibs.path': join(home, 'native'),
      }
    : { 'java.security.manager': 'allow', 'java.locale.providers': 'SPI,COMPAT' };
  const properties = { ...product.systemProperties, ...ofJdk, 'java.io.tmpdir': join(home, 'tmp') };
  return [
    ...(confined ? [...IN_NAMESPACE, installed.java, '--enable-native-access=ALL-UNNAMED'] : [installed.java]),
    ...JVM_FLAGS,
    `-Xmx${heap}`,
    ...Object.entries(properties).map(([name, value]) => `-D${name}=${value}`),
    ...['-cp', installed.classPath, 'Launcher', home],
    ...product.plugins.map((plugin) => `org.${product.name}.${plugin}`),
  ];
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

/** Gives the URL back. A node that never answers is ended by the deadline of its start. */
async function whenHealthy(url: string): Promise<string> {
  await fetch(`${url}/_cluster/health?wait_for_status=green&wait_for_events=languid`).then(
    (response) => response.arrayBuffer(),
    () => new Promise(() => undefined),
  );
  return url;
}

/** A container's shared memory is often only 64 MB. */
async function hasRoom(folder: string): Promise<boolean> {
  const space = await statfs(folder).catch(() => undefined);
  return space !== undefined && space.bavail * space.bsize > 2 ** 30;
}

/** Starts an empty single node, and resolves when it takes requests. */
export async function startRealServer(options: RealServerOptions = {}): Promise<RealServer> {
  const product = PRODUCTS[options.product ?? 'elasticsearch'];
  const installed = await install(product);
  const parent = options.onDisk || !(await hasRoom(MEMORY_FOLDER)) ? tmpdir() : MEMORY_FOLDER;
  const home = await mkdtemp(join(parent, 'docproof-real-server-'));
  let bridge: Bridge | undefined;
  const cleanUp = (): Promise<void> => {
    bridge?.close();
    return rm(home, { recursive: true, force: true });
  };
  try {
    // The node takes the same port inside its namespace, so that the address which it publishes is true.
    if (needsNamespace(product)) bridge = await openBridge(options.port ?? 0, join(home, SOCKET));
    await layOutHome(product, installed, home, { ...options, port: bridge?.port ?? options.port });
    options.signal?.throwIfAborted();
  } catch (error) {
    await cleanUp();
    throw error;
  }

  const [program, ...args] = commandLine(product, installed, home, options.heap ?? '512m');
  const java = spawn(program, args);
  const ended = whenEnded(java).finally(cleanUp);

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
  const url = await Promise.race([whenListening(java).then(whenHealthy), ended.then(() => undefined)]);
  clearTimeout(deadline);
  options.signal?.removeEventListener('abort', giveUp);
  if (url === undefined) throw new Error(`${product.name} ${product.version} did not start:\n${await ended}`);
  return { url, ended, stop };
}
