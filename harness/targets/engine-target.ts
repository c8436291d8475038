import type { EngineOptions } from '../../engine/index.js';
import type { TargetDescription } from '../../reports/result.js';
import { BoundedEngine, type EngineBounds } from './bounded-engine.js';
import { describeEngine } from './engine-options.js';
import {
  DEFAULT_TIMEOUT_SECONDS,
  type Target,
  type TargetRequest,
  type TargetResponse,
  headerTexts,
} from './target.js';

/** The bundled engine, in this process. */
export class EngineTarget implements Target {
  readonly description: TargetDescription;
  private readonly engine: BoundedEngine;

  constructor(
    options: EngineOptions,
    { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, interruption }: Partial<EngineBounds> = {},
  ) {
    this.engine = new BoundedEngine(options, { timeoutSeconds, interruption });
    this.description = describeEngine(options);
  }

  get isRepeatable(): boolean {
    return this.engine.isRepeatable;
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
