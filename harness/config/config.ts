import { dirname, join, resolve } from 'node:path';
import { statOf } from '../files/paths.js';
import type { ConfigFile } from './schema.js';

export const CONFIG_NAME = 'docproof.yaml';

export interface Config extends ConfigFile {
  /** Absent where the run has no config. */
  path?: string;
  /** The folder that the config's paths, and the result's, are relative to. */
  root: string;
  /** A message about the value under these keys, with the file and line. */
  problemAt?(keys: readonly string[], message: string): string;
}

function findUpward(start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (statOf(join(folder, CONFIG_NAME))?.isFile()) return join(folder, CONFIG_NAME);
    if (dirname(folder) === folder) return undefined;
  }
}

/** The named config, or the nearest above the first path, or above the working folder if there is no path. */
export async function loadConfig(cwd: string, named?: string, firstPath?: string): Promise<Config> {
  const path = named === undefined ? findUpward(resolve(cwd, firstPath ?? '.')) : resolve(cwd, named);
  if (!path) return { root: cwd };
  const { readConfigFile } = await import('./config-file.js');
  return { ...readConfigFile(path), path, root: dirname(path) };
}
