import type { DialectName } from '../../engine/index.js';
import type { TargetDescription, Tolerate } from '../../reports/result.js';

export const DEFAULT_TIMEOUT_SECONDS = 60;

export interface TargetRequest {
  method: string;
  /** Percent-encoded, with the query string. */
  path: string;
  headers?: Record<string, string>;
  /** A page's own, which give way to the target's. */
  credentials?: Record<string, string>;
  body?: string;
  /** A read is repeated if the target is busy, unless it is to go `once`. With `as-is`, no redirect is followed either. */
  delivery?: 'once' | 'as-is';
  /** An answer with this status is final, though it be a redirect, or say that the target is busy. */
  expectedStatus?: number;
}

export interface TargetResponse {
  status: number;
  contentType?: string;
  /** The `Warning` headers as they came. */
  warnings: string[];
  /** By lower-case name. Several of one name are on lines of their own. */
  headers?: Record<string, string>;
  body: string;
}

export function headerTexts(headers: Record<string, string | string[] | undefined>): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, values = []]) => [name, [values].flat().join('\n')]));
}

export interface Target {
  readonly description: TargetDescription;
  /** The requests since the last reset would get the same answers again. No server can promise that. */
  readonly isRepeatable?: boolean;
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

export interface AwsAccess {
  region: string;
  service: string;
  credentials: { accessKeyId: string; secretAccessKey: string; sessionToken?: string };
}

/** How its owner says that a server is to be reset. */
export type Reset = 'none' | { request: TargetRequest } | { command: string[]; folder: string };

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
  actsAs?: string;
  tolerate?: Tolerate;
  reset?: Reset;
  aws?: AwsAccess;
}

export type TargetSpec = EngineSpec | HttpSpec;
