import type { DialectName } from '../../engine/index.js';
import type { Config } from './config.js';
import { globMatcher } from './globs.js';
import type { PageKeys } from './schema.js';

/** The config as it applies to one page. Folders are relative to `root`. */
export interface PageSettings {
  root: string;
  /** The config's globs, which tell whether an included file is a page itself. */
  pages?: string[];
  exclude?: string[];
  /** That of the target which the page is read for. */
  profile?: string;
  dialect: DialectName;
  engineVersion?: string;
  /** The config has a `dialect` or an `engine.version` for the page. */
  namesRelease?: boolean;
  configDir?: string;
  setups?: string;
  apiSpec?: string;
  /** Values for `{version}` and its kin. */
  attributes: Record<string, string>;
  infer: boolean;
  inferredSetup: string[];
  /** The fixture that makes each index of sample data. */
  indexSetups: Record<string, string>;
}

function overlay(settings: PageSettings, keys: PageKeys): PageSettings {
  return {
    root: settings.root,
    pages: settings.pages,
    exclude: settings.exclude,
    dialect: keys.dialect ?? settings.dialect,
    engineVersion: keys.engine?.version ?? settings.engineVersion,
    namesRelease: settings.namesRelease || (keys.dialect ?? keys.engine?.version) !== undefined,
    configDir: keys.engine?.configDir ?? settings.configDir,
    setups: keys.setups ?? settings.setups,
    apiSpec: keys.apiSpec ?? settings.apiSpec,
    attributes: { ...settings.attributes, ...keys.substitutions },
    infer: keys.infer ?? settings.infer,
    inferredSetup: keys.inferredSetup ?? settings.inferredSetup,
    indexSetups: { ...settings.indexSetups, ...keys.indexSetups },
  };
}

export function baseSettings(config: Config): PageSettings {
  const { root, pages, exclude } = config;
  return overlay(
    { root, pages, exclude, dialect: '7', attributes: {}, infer: false, inferredSetup: [], indexSetups: {} },
    config,
  );
}

/** Later overrides win over earlier ones. */
export function settingsResolver(config: Config): (file: string) => PageSettings {
  const base = baseSettings(config);
  const overrides = (config.overrides ?? []).map((keys) => ({
    keys,
    covers: globMatcher(config.root, [...keys.pages, ...(keys.exclude ?? []).map((glob) => `!${glob}`)]),
  }));
  return (file) =>
    overrides.reduce((settings, { keys, covers }) => (covers(file) ? overlay(settings, keys) : settings), base);
}
