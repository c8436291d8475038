import { execFile } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, realpathSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { cacheFolder } from './cache.js';

export async function runProgram(command: string, args: string[], cwd: string, env: object = {}): Promise<void> {
  try {
    await promisify(execFile)(command, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 64 * 1024 * 1024 });
  } catch (error) {
    const { code, stdout = '', stderr = '' } = error as { code?: unknown; stdout?: string; stderr?: string };
    const what = [command, ...args].join(' ');
    if (code === 'ENOENT') throw new Error(`The real server needs ${command}, which was not found, to run: ${what}`);
    throw new Error(`${command} failed:\n${stdout}${stderr}`);
  }
}

function condaPrefix(condaPackage: string): string {
  return cacheFolder('real-server', `conda-${condaPackage.replace('=', '-')}`);
}

/** Installs a package of conda-forge in the cache, unless it is there, and gives its folder. Hold the cache's lock. */
export async function fromCondaForge(condaPackage: string, flags: string[] = []): Promise<string> {
  const prefix = condaPrefix(condaPackage);
  if (existsSync(join(prefix, 'complete'))) return prefix;
  await rm(prefix, { recursive: true, force: true });
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  await runProgram('micromamba', ['create', '-qy', '--prefix', prefix, ...channel, ...flags, condaPackage], '.');
  await writeFile(join(prefix, 'complete'), '');
  return prefix;
}

function isJdk(home: string, major: number): boolean {
  const release = join(home, 'release');
  if (!existsSync(release) || !existsSync(join(home, 'bin', 'javac'))) return false;
  return Number(/^JAVA_VERSION="(\d+)/m.exec(readFileSync(release, 'utf8'))?.[1]) === major;
}

/** The home of a JDK of this major version: `JAVA_HOME`, one on the path, one of the system's, or one in the cache. */
export function findJdk(major: number): string | undefined {
  const below = (folder: string, ...rest: string[]): string[] =>
    existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name, ...rest)) : [];
  const compilers = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'javac'));
  const cached = condaPrefix(`openjdk=${major}`);
  return [
    ...(process.env.JAVA_HOME ? [process.env.JAVA_HOME] : []),
    ...compilers.filter((javac) => existsSync(javac)).map((javac) => dirname(dirname(realpathSync(javac)))),
    ...below('/usr/lib/jvm'),
    ...below('/Library/Java/JavaVirtualMachines', 'Contents', 'Home'),
    ...(existsSync(join(cached, 'complete')) ? [join(cached, 'lib', 'jvm')] : []),
  ].find((home) => isJdk(home, major));
}

/** Hold the cache's lock. */
export async function installJdk(major: number): Promise<string> {
  try {
    return join(await fromCondaForge(`openjdk=${major}`), 'lib', 'jvm');
  } catch (error) {
    throw new Error(`No JDK ${major} was found or could be installed. Name one with JAVA_HOME.\n${String(error)}`);
  }
}
