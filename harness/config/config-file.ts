import { dirname, resolve } from 'node:path';
import { isScalar, visit } from 'yaml';
import { UsageError } from '../errors.js';
import { statOf } from '../files/paths.js';
import { YamlFile, lookAlikeAdvice } from '../files/yaml-file.js';
import type { Config } from './config.js';
import { type PageKeys, configSchema, keysAt } from './schema.js';

const COLLECTION_KEYS = new Set<unknown>([
  'exclude',
  'substitutions',
  'engine',
  'inferredSetup',
  'indexSetups',
  'overrides',
  'targets',
  'headers',
  'tolerate',
  'lint',
  'rules',
  'compare',
  'mask',
]);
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

/** Reads values as they were meant: `dialect: 0.90` is text, `wait: "5"` is a number, and `exclude:` alone is empty. */
function normalizeValues(file: YamlFile): void {
  visit(file.document, {
    Pair(_place, { key, value }) {
      if (!isScalar(key) || !isScalar(value)) return undefined;
      if (value.value === null && COLLECTION_KEYS.has(key.value)) return visit.REMOVE;
      if (!NUMERIC_KEYS.has(key.value)) value.value = typeof value.value === 'number' ? value.source : value.value;
      else if (/^\d+(\.\d+)?$/.test(String(value.value))) value.value = Number(value.value);
      return undefined;
    },
    Scalar(_place, node) {
      const advice = node.type === 'PLAIN' && lookAlikeAdvice(node.source?.[0]);
      if (advice) throw new UsageError(file.problemAt(node, advice));
    },
  });
}

export function readConfigFile(path: string): Omit<Config, 'root'> {
  const file = new YamlFile(path);
  normalizeValues(file);
  const config = file.parse(configSchema, keysAt);
  checkFolders(file, config, []);
  config.overrides?.forEach((override, index) => checkFolders(file, override, ['overrides', index]));
  return { ...config, problemAt: (keys, message) => file.problem(keys, message) };
}
