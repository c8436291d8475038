import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PACKAGE_FOLDER } from '../package-version.js';

const SOURCE_FOLDERS = ['harness', 'engine', 'features', 'reports'];

function codeFiles(): string[] {
  const here = fileURLToPath(import.meta.url);
  const extension = extname(here);
  const isSource = extension === '.ts';
  return (isSource ? SOURCE_FOLDERS.map((name) => join(PACKAGE_FOLDER, name)) : [dirname(here)]).flatMap((folder) =>
    readdirSync(folder, { recursive: isSource, encoding: 'utf8' })
      .filter((name) => name.endsWith(extension))
      .sort()
      .map((name) => join(folder, name)),
  );
}

/** Ours, and those of the libraries that are installed for it, which tell their versions. */
function manifests(): string[] {
  const own = join(PACKAGE_FOLDER, 'package.json');
  const { dependencies } = JSON.parse(readFileSync(own, 'utf8')) as { dependencies: object };
  const { paths } = createRequire(own).resolve;
  const installed = (name: string): string | undefined =>
    paths(name)
      ?.map((folder) => join(folder, name, 'package.json'))
      .find(existsSync);
  return [own, ...Object.keys(dependencies).flatMap((name) => installed(name) ?? [])];
}

function buildDigest(): string | undefined {
  // Node brings the rules of time zones and of Unicode.
  const hash = createHash('sha256').update(JSON.stringify([process.versions, process.platform, process.arch]));
  try {
    for (const path of [...codeFiles(), ...manifests()]) hash.update(`${path}\0`).update(readFileSync(path));
  } catch {
    return undefined;
  }
  return hash.digest('hex');
}

/** The code that is running, read while it loads. `undefined` if its files cannot be read, as in another's bundle. */
export const OWN_BUILD = buildDigest();
