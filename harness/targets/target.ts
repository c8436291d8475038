import type { DialectName } from '../../engine/index.js';
import type { TargetDescription } from '../../reports/result.js';

export const DEFAULT_TIMEOUT_SECONDS = 60;

export interface TargetRequest {
  method: string;
  /** Percent-encoded, with the query string. */
  path: string;
  headers?: Record<string, string>;
  body?: string;
  /** A read is repeated if the target is busy, unless it is to go `once`. */
  delivery?: 'once';
}

export interface TargetResponse {
  status: number;
  contentType?: string;
  /** The `Warning` headers as they came. */
  warnings: string[];
  body: string;
}

export interface Target {
  readonly description: TargetDescription;
  send(request: TargetRequest): Promise<TargetResponse>;
  /** Takes away all that was put there since the last reset. */
  reset(): Promise<void>;
}

export interface EngineSpec {
  kind: 'engine';
  profile?: undefined;
  /** Overrules the config's. */
  dialect?: DialectName;
  timeoutSeconds?: number;
}

/** Plain data, so that it can be handed to Cucumber's workers. */
export interface HttpSpec {
  kind: 'http';
  profile?: string;
  name: string;
  /** Without credentials or a final slash. Several make a pool. */
  urls: string[];
  headers: Record<string, string>;
  tls: { ca?: string; cert?: string; key?: string; passphrase?: string; rejectUnauthorized: boolean };
  gzip: boolean;
  timeoutSeconds: number;
  waitSeconds: number;
  /** To be kept out of all output. */
  secrets: string[];
}

export type TargetSpec = EngineSpec | HttpSpec;
