import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import type { Product } from './products.js';

export function javaTool(name: 'java' | 'javac'): string {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', name) : name;
}

async function run(command: string, args: string[], cwd: string): Promise<void> {
  try {
    await promisify(execFile)(command, args, { cwd, maxBuffer: 64 * 1024 * 1024 });
  } catch (error) {
    const { code, stdout = '', stderr = '' } = error as { code?: unknown; stdout?: string; stderr?: string };
    if (code === 'ENOENT') throw new Error(`The real server needs JDK 17 and Maven, and ${command} was not found.`);
    throw new Error(`${command} failed:\n${stdout}${stderr}`);
  }
}

function pomOf(product: Product): string {
  const dependencies = product.artifacts.map((artifact) => {
    const [group, name, version] = artifact.split(':');
    return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version></dependency>`;
  });
  return `<project>
<modelVersion>4.0.0</modelVersion><groupId>docproof</groupId><artifactId>real-server</artifactId><version>1</version>
<dependencies>\n${dependencies.join('\n')}\n</dependencies>
</project>`;
}

/** By file name. OpenSearch is a fork under another package name, so one launcher serves both products. */
async function launcherSources(product: Product): Promise<Map<string, string>> {
  const sources = new Map<string, string>();
  for (const file of ['Launcher.java', 'NetworkGuard.java', ...product.sources]) {
    const text = await readFile(new URL(`java/${file}`, import.meta.url), 'utf8');
    sources.set(basename(file), text.replaceAll('org.elasticsearch', `org.${product.name}`));
  }
  return sources;
}

async function jarsOf(folder: string): Promise<string[]> {
  const list = join(folder, 'jars.txt');
  return existsSync(list) ? (await readFile(list, 'utf8')).trim().split(delimiter) : [];
}

/** Builds beside the folder and then renames, so that launchers which start together see all of it or nothing. */
async function build(folder: string, pom: string, sources: Map<string, string>): Promise<void> {
  const draft = await mkdtemp(`${folder}-draft-`);
  try {
    for (const [name, text] of [['pom.xml', pom], ...sources]) await writeFile(join(draft, name), text);
    await run('mvn', ['--batch-mode', '--quiet', 'dependency:build-classpath', '-Dmdep.outputFile=jars.txt'], draft);
    const classPath = (await jarsOf(draft)).join(delimiter);
    await run(
      javaTool('javac'),
      ['-nowarn', '-proc:none', '-cp', classPath, '-d', 'classes', ...sources.keys()],
      draft,
    );
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** Fetches the jars and compiles the launcher, unless the user's cache has them. Gives the class path. */
export async function install(product: Product): Promise<string> {
  const pom = pomOf(product);
  const sources = await launcherSources(product);
  const digest = createHash('sha256')
    .update([pom, ...sources.values()].join('\0'))
    .digest('hex');
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'docproof', 'real-server');
  const folder = join(cache, `${product.name}-${product.version}-${digest.slice(0, 12)}`);
  await mkdir(cache, { recursive: true });
  // The jars stay in Maven's local repository, which may have been emptied since.
  if (!(await jarsOf(folder)).every((jar) => existsSync(jar))) await rm(folder, { recursive: true, force: true });
  if (!existsSync(folder)) await build(folder, pom, sources);
  return [join(folder, 'classes'), ...(await jarsOf(folder))].join(delimiter);
}
