import { resolve } from 'node:path';
import { type Engine, type EngineOptions, createEngine } from '../../engine/index.js';
import type { TargetDescription } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import type { EngineSpec, Target, TargetRequest, TargetResponse } from './target.js';

export function engineOptions({ dialect }: EngineSpec, settings: PageSettings): EngineOptions {
  return {
    dialect: dialect ?? settings.dialect,
    // The config's version belongs to the config's dialect.
    version: dialect && dialect !== settings.dialect ? undefined : settings.engineVersion,
    configDir: settings.configDir === undefined ? undefined : resolve(settings.root, settings.configDir),
  };
}

/** The bundled engine, in this process. */
export class EngineTarget implements Target {
  readonly description: TargetDescription;
  private readonly engine: Engine;

  constructor(options: EngineOptions) {
    this.engine = createEngine(options);
    const { dialect, version } = this.engine;
    const product = dialect === 'opensearch-2' ? 'opensearch' : 'elasticsearch';
    this.description = { name: `engine:${dialect}`, version, product, xpack: false };
  }

  async send(request: TargetRequest): Promise<TargetResponse> {
    const { status, headers, body } = this.engine.handle(request);
    return { status, body, contentType: String(headers['content-type']), warnings: [headers.warning ?? []].flat() };
  }

  async reset(): Promise<void> {
    this.engine.reset();
  }
}
