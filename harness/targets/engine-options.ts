import { resolve } from 'node:path';
import type { EngineOptions } from '../../engine/index.js';
import { identityOf, selectedDialect } from '../../engine/light.js';
import type { TargetDescription } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import type { EngineSpec } from './target.js';

export function engineOptions({ dialect }: EngineSpec, settings: PageSettings): EngineOptions {
  // The config's version belongs to the config's dialect, and to the one that it selects.
  const ownDialects = [settings.dialect, selectedDialect(settings.dialect, settings.engineVersion)];
  return {
    dialect: dialect ?? settings.dialect,
    version: dialect && !ownDialects.includes(dialect) ? undefined : settings.engineVersion,
    configDir: settings.configDir === undefined ? undefined : resolve(settings.root, settings.configDir),
  };
}

export function describeEngine(options: EngineOptions): TargetDescription {
  const { dialect, product, version } = identityOf(options);
  return { name: `engine:${dialect}`, version, product, xpack: false };
}
