import { readdirSync } from 'node:fs';
import { extname, posix, resolve } from 'node:path';
import type { PageSettings } from '../config/page-settings.js';
import { PageError } from '../errors.js';
import type { FixtureUse } from '../pages/markers.js';
import { suggestion } from '../suggestion.js';
import type { Phase, Step } from './scenario.js';

const EXTENSIONS = ['.console', '.yml', '.yaml'];

export function fixtureStep({ name, line }: FixtureUse, phase: Phase, { root, setups }: PageSettings): Step {
  if (setups === undefined) {
    const advice = `Name a folder with "setups" in docproof.yaml, and put ${name}.console or ${name}.yml there.`;
    throw new PageError('unknown-setup', line, `There is no fixture "${name}". ${advice}`);
  }
  const files = readdirSync(resolve(root, setups)).filter((file) => EXTENSIONS.includes(extname(file)));
  const found = EXTENSIONS.map((extension) => name + extension).find((file) => files.includes(file));
  if (found) return { kind: 'fixture', name, file: posix.join(setups, found), phase };
  const names = files.map((file) => file.slice(0, -extname(file).length));
  throw new PageError(
    'unknown-setup',
    line,
    `There is no ${name}.console or ${name}.yml in ${setups}. ${suggestion(name, names)}`,
  );
}
