import { DIALECT_NAMES } from '../../engine/light.js';
import type { PageSettings } from '../config/page-settings.js';

/** What a feature must say of the config to run without it. `root` leads from the feature's folder to the config's. */
export function settingsToRows(settings: PageSettings, root: string): [string, string][] {
  const rows: [string, string | undefined][] = [
    ['root', root],
    ['dialect', settings.dialect],
    ['engine.version', settings.engineVersion],
    ['engine.configDir', settings.configDir],
    ['apiSpec', settings.apiSpec],
    ...Object.entries(settings.attributes).map(([name, value]): [string, string] => [`{${name}}`, value]),
  ];
  return rows.filter((row): row is [string, string] => row[1] !== undefined);
}

export function settingsFromRows(rows: readonly string[][]): PageSettings {
  const values = new Map(rows.map(([key, value]) => [key, value]));
  const attributes = [...values]
    .filter(([key]) => key.startsWith('{'))
    .map(([key, value]) => [key.slice(1, -1), value]);
  return {
    root: values.get('root') ?? '.',
    dialect: DIALECT_NAMES.find((name) => name === values.get('dialect')) ?? '7',
    engineVersion: values.get('engine.version'),
    configDir: values.get('engine.configDir'),
    apiSpec: values.get('apiSpec'),
    attributes: Object.fromEntries(attributes) as Record<string, string>,
    infer: false,
    inferredSetup: [],
    indexSetups: {},
  };
}
