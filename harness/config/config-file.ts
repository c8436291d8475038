import { dirname, resolve } from 'node:path';
import { isScalar, visit } from 'yaml';
import { UsageError } from '../errors.js';
import { statOf } from '../files/paths.js';
import { YamlFile } from '../files/yaml-file.js';
import { type ConfigFile, type PageKeys, configSchema, keysAt } from './schema.js';

const NUMERIC_KEYS = new Set<unknown>(['wait', 'minTested', 'minVerified']);

function checkFolders(file: YamlFile, keys: PageKeys, at: (string | number)[]): void {
  const folders: [string[], string | undefined][] = [
    [['setups'], keys.setups],
    [['apiSpec'], keys.apiSpec],
    [['engine', 'configDir'], keys.engine?.configDir],
  ];
  for (const [key, folder] of folders) {
    if (folder === undefined || statOf(resolve(dirname(file.path), folder))?.isDirectory()) continue;
    throw new UsageError(file.problem([...at, ...key], `there is no folder "${folder}" beside the config.`));
  }
}

export function readConfigFile(path: string): ConfigFile {
  const file = new YamlFile(path);
  // `dialect: 0.90` and `version: 7.10` are text, quoted or not.
  visit(file.document, {
    Pair(_place, { key, value }) {
      if (!isScalar(key) || !isScalar(value) || NUMERIC_KEYS.has(key.value)) return;
      if (typeof value.value === 'number') value.value = value.source;
    },
  });
  const config = file.parse(configSchema, keysAt);
  checkFolders(file, config, []);
  config.overrides?.forEach((override, index) => checkFolders(file, override, ['overrides', index]));
  return config;
}
