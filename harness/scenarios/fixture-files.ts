import { extname, posix } from 'node:path';
import { PageError } from '../errors.js';
import type { FixtureUse } from '../pages/markers.js';
import type { PageContext } from '../pages/page.js';
import { suggestion } from '../suggestion.js';
import type { Phase, Step } from './scenario.js';

export const FIXTURE_EXTENSIONS = ['.console', '.yml', '.yaml'];

export function fixtureStep({ name, line }: FixtureUse, phase: Phase, { settings, files }: PageContext): Step {
  const { setups } = settings;
  if (setups === undefined) {
    const advice = `Name a folder with "setups" in docproof.yaml, and put ${name}.console or ${name}.yml there.`;
    throw new PageError('unknown-setup', line, `There is no fixture "${name}". ${advice}`);
  }
  const candidates = /[\\/]/.test(name)
    ? []
    : FIXTURE_EXTENSIONS.map((extension) => posix.join(setups, name + extension));
  const file = candidates.find((candidate) => files.has(candidate));
  if (file) return { kind: 'fixture', name, file, phase };
  const names = files
    .list(setups)
    .filter((other) => FIXTURE_EXTENSIONS.includes(extname(other)))
    .map((other) => other.slice(0, -extname(other).length));
  throw new PageError(
    'unknown-setup',
    line,
    `There is no ${name}.console or ${name}.yml in ${setups}. ${suggestion(name, names)}`,
  );
}
