// Lets `npm start` and `npm test` work on a fresh clone, and after the lockfile has changed.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

const { dependencies, devDependencies } = read('package.json');
const locked = read('package-lock.json').packages;
const isCurrent = (folder) =>
  existsSync(new URL(`${folder}/package.json`, root)) &&
  read(`${folder}/package.json`).version === locked[folder]?.version;

if (!Object.keys({ ...dependencies, ...devDependencies }).every((name) => isCurrent(`node_modules/${name}`))) {
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
}
