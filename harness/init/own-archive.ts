import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { globBase, globMatcher } from '../config/globs.js';
import { UsageError } from '../errors.js';
import { filesBelow, relativePath, statOf } from '../files/paths.js';
import { PACKAGE_FOLDER } from '../package-version.js';

const BLOCK = 512;

function tarEntry(name: string, content: Buffer): Buffer[] {
  const header = Buffer.alloc(BLOCK);
  const number = (value: number, offset: number, digits: number): number =>
    header.write(value.toString(8).padStart(digits, '0'), offset);
  header.write(posix.basename(name), 0, 100);
  number(0o644, 100, 7);
  number(content.length, 124, 11);
  header.write('        0', 148);
  header.write('ustar\u000000', 257);
  header.write(posix.dirname(name), 345, 155);
  header.write(
    `${header
      .reduce((sum, byte) => sum + byte, 0)
      .toString(8)
      .padStart(6, '0')}\0`,
    148,
  );
  return [header, content, Buffer.alloc(-content.length & (BLOCK - 1))];
}

/** This very docproof, as a package that npm installs. `npm pack` cannot make one of an installed package, which has no build script. */
export function ownArchive(): Buffer {
  if (!statOf(join(PACKAGE_FOLDER, 'dist/cli.js')))
    throw new UsageError('The CI job needs a built docproof. Run "npm run build" in its folder, or pass --ci none.');
  const manifest = JSON.parse(readFileSync(join(PACKAGE_FOLDER, 'package.json'), 'utf8')) as { files: string[] };
  const globs = [...manifest.files, 'LICENSE'];
  const isPacked = globMatcher(PACKAGE_FOLDER, [...globs, '!**/*.map', '!dist/types']);
  const files = globs
    .map((glob) => join(PACKAGE_FOLDER, globBase(glob)))
    .flatMap((path) => (statOf(path)?.isDirectory() ? filesBelow(path) : statOf(path) ? [path] : []))
    .map((path) => relativePath(PACKAGE_FOLDER, path))
    .filter((file) => isPacked(file));
  const installed = JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, undefined, 2);
  const entries = [
    tarEntry('package/package.json', Buffer.from(installed)),
    ...[...new Set(files)].sort().map((file) => tarEntry(`package/${file}`, readFileSync(join(PACKAGE_FOLDER, file)))),
  ];
  return gzipSync(Buffer.concat([...entries.flat(), Buffer.alloc(2 * BLOCK)]));
}
