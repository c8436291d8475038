import { resolve } from 'node:path';
import { type EngineOptions, createEngine, selectedDialect } from '../../engine/index.js';
import type { TargetDescription } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import { BoundedEngine, type EngineBounds } from './bounded-engine.js';
import {
  DEFAULT_TIMEOUT_SECONDS,
  type EngineSpec,
  type Target,
  type TargetRequest,
  type TargetResponse,
  headerTexts,
} from './target.js';

export function engineOptions({ dialect }: EngineSpec, settings: PageSettings): EngineOptions {
  // The config's version belongs to the config's dialect, and to the one that it selects.
  const ownDialects = [settings.dialect, selectedDialect(settings.dialect, settings.engineVersion)];
  return {
    dialect: dialect ?? settings.dialect,
    version: dialect && !ownDialects.includes(dialect) ? undefined : settings.engineVersion,
    configDir: settings.configDir === undefined ? undefined : resolve(settings.root, settings.configDir),
  };
}

/** The bundled engine, in this process. */
export class EngineTarget implements Target {
  readonly description: TargetDescription;
  /** Its version is later than any release that it models, so its answers may be those of an earlier one. */
  readonly isApproximate: boolean;
  private readonly engine: BoundedEngine;

  constructor(
    options: EngineOptions,
    { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, interruption }: Partial<EngineBounds> = {},
  ) {
    const engine = createEngine(options);
    this.engine = new BoundedEngine(engine, options, { timeoutSeconds, interruption });
    this.isApproximate = engine.isNewerThanModelled;
    const { dialect, product, version } = engine;
    this.description = { name: `engine:${dialect}`, version, product, xpack: false };
  }

  async send(request: TargetRequest): Promise<TargetResponse> {
    const { status, headers, body } = await this.engine.handle(request);
    return {
      status,
      body,
      contentType: String(headers['content-type']),
      warnings: [headers.warning ?? []].flat(),
      headers: headerTexts(headers),
    };
  }

  async reset(): Promise<void> {
    this.engine.reset();
  }
}
