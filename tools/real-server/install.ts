import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { cp, mkdir, readFile, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, delimiter, join } from 'node:path';
import { cacheFolder, whileLocked } from './cache.js';
import { needsNamespace } from './namespace.js';
import type { Product } from './products.js';
import { findJdk, fromCondaForge, installJdk, runProgram } from './programs.js';

export interface Installation {
  java: string;
  classPath: string;
  /** Holds `modules` and `plugins`, as a node's home does. */
  folder: string;
}

function pomOf({ artifacts, pluginArchives = [] }: Product): string {
  const dependency = (artifact: string, type: string): string => {
    const [group, name, version] = artifact.split(':');
    return `<dependency><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version><type>${type}</type></dependency>`;
  };
  const dependencies = [
    ...artifacts.map((artifact) => dependency(artifact, 'jar')),
    ...pluginArchives.map((artifact) => dependency(artifact, 'zip')),
  ];
  return `<project>
<modelVersion>4.0.0</modelVersion><groupId>docproof</groupId><artifactId>real-server</artifactId><version>1</version>
<dependencies>\n${dependencies.join('\n')}\n</dependencies>
</project>`;
}

/** By file name. OpenSearch is a fork under another package name, so one launcher serves both products. */
async function launcherSources(product: Product): Promise<Map<string, string>> {
  const guard = `${needsNamespace(product) ? 'namespace' : 'security-manager'}/NetworkGuard.java`;
  const sources = new Map<string, string>();
  for (const file of ['Launcher.java', guard, ...product.sources]) {
    const text = await readFile(new URL(`java/${file}`, import.meta.url), 'utf8');
    sources.set(basename(file), text.replaceAll('org.elasticsearch', `org.${product.name}`));
  }
  return sources;
}

function fetchedFiles(folder: string): string[] {
  return readFileSync(join(folder, 'jars.txt'), 'utf8').trim().split(delimiter);
}

function classPathJars({ assembledModule }: Product, folder: string): string[] {
  return fetchedFiles(folder).filter((file) => file.endsWith('.jar') && !assembledModule?.jars.test(basename(file)));
}

async function layOutModules(product: Product, draft: string, jdk: string): Promise<void> {
  const { assembledModule, distribution, version } = product;
  for (const folder of ['modules', 'plugins']) await mkdir(join(draft, folder));
  if (assembledModule) {
    const { name, entryClass, jars } = assembledModule;
    const folder = join(draft, 'modules', name);
    for (const jar of fetchedFiles(draft).filter((file) => jars.test(basename(file))))
      await cp(jar, join(folder, basename(jar)));
    const descriptor = `name=${name}\ndescription=${name}\nclassname=${entryClass}\nversion=${version}\nelasticsearch.version=${version}\njava.version=17\n`;
    await writeFile(join(folder, 'plugin-descriptor.properties'), descriptor);
  }
  if (distribution) {
    const modules = join(await fromCondaForge(distribution.condaPackage, ['--no-deps']), distribution.modulesFolder);
    for (const name of (await readdir(modules)).filter((module) => !distribution.without.includes(module)))
      await cp(join(modules, name), join(draft, 'modules', name), { recursive: true, dereference: true });
  }
  for (const archive of fetchedFiles(draft).filter((file) => file.endsWith('.zip'))) {
    const folder = join(draft, 'plugins', basename(archive).replace(/-[\d.]+zip$/, ''));
    await mkdir(folder);
    await runProgram(join(jdk, 'bin', 'jar'), ['--extract', '--file', archive], folder);
  }
}

/** Builds beside the folder and then renames, so that a build which is cut short leaves nothing that looks whole. */
async function build(product: Product, folder: string, sources: Map<string, string>, jdk: string): Promise<void> {
  const draft = `${folder}-draft`;
  for (const stale of [folder, draft]) await rm(stale, { recursive: true, force: true });
  await mkdir(draft);
  for (const [name, text] of [['pom.xml', pomOf(product)], ...sources]) await writeFile(join(draft, name), text);
  const goal = ['--batch-mode', '--quiet', 'dependency:build-classpath', '-Dmdep.outputFile=jars.txt'];
  await runProgram('mvn', goal, draft, { JAVA_HOME: findJdk(17) ?? jdk });
  const classPath = classPathJars(product, draft).join(delimiter);
  const flags = ['-J-XX:TieredStopAtLevel=1', '-nowarn', '-proc:none', '-cp', classPath, '-d', 'classes'];
  await runProgram(join(jdk, 'bin', 'javac'), [...flags, ...sources.keys()], draft);
  await layOutModules(product, draft, jdk);
  await rename(draft, folder);
}

/** The jars stay in Maven's local repository, which may have been emptied since. */
function isWhole(folder: string): boolean {
  return existsSync(folder) && fetchedFiles(folder).every((file) => existsSync(file));
}

/** Finds or fetches the JDK, fetches the jars and compiles the launcher, unless the user's cache has them. */
export async function install(product: Product): Promise<Installation> {
  const sources = await launcherSources(product);
  const recipe = [pomOf(product), JSON.stringify(product.distribution), product.assembledModule?.jars];
  const digest = createHash('sha256')
    .update([...recipe, ...sources.values()].join('\0'))
    .digest('hex');
  const cache = cacheFolder('real-server');
  const folder = join(cache, `${product.name}-${product.version}-${digest.slice(0, 12)}`);
  const jdk = findJdk(product.jdk) ?? (await whileLocked(cache, () => installJdk(product.jdk)));
  // One lock for all products, since two Mavens can spoil the repository that they share.
  if (!isWhole(folder))
    await whileLocked(cache, async () => {
      if (!isWhole(folder)) await build(product, folder, sources, jdk);
    });
  const classPath = [join(folder, 'classes'), ...classPathJars(product, folder)].join(delimiter);
  return { java: join(jdk, 'bin', 'java'), classPath, folder };
}
