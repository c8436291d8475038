import { validateHeaderName, validateHeaderValue } from 'node:http';
import { resolve } from 'node:path';
import { DIALECT_NAMES, type DialectName } from '../../engine/light.js';
import type { Config } from '../config/config.js';
import type { TargetConfig } from '../config/target-schema.js';
import { UsageError } from '../errors.js';
import { readInputFile } from '../files/text-file.js';
import { suggestion } from '../suggestion.js';
import { withoutUrlPasswords } from './secrets.js';
import { DEFAULT_TIMEOUT_SECONDS, type AwsAccess, type HttpSpec, type TargetSpec } from './target.js';

export interface TargetOptions {
  /** Seconds that one request may take. */
  timeout?: number;
  /** Seconds to wait for the target to be ready. */
  wait?: number;
  /** Accept any TLS certificate. */
  insecure?: boolean;
  /** Run on a target that holds data, and delete it. */
  allowWipe?: boolean;
  /** Where `${NAME}` in a target's config is looked up. The process's own, unless given. */
  env?: Record<string, string | undefined>;
}

const VARIABLE = /\$\{(\w+)\}/g;
const DEFAULT_WAIT_SECONDS = 5;

export function parseDialect(name: string): DialectName {
  const dialect = DIALECT_NAMES.find((known) => known === name);
  if (dialect) return dialect;
  throw new UsageError(`There is no dialect "${name}". Use one of: ${DIALECT_NAMES.join(', ')}.`);
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Fills in one target's config from the environment, and keeps the list of what must never be shown. */
class HttpSpecBuilder {
  private readonly secrets: string[] = [];
  private readonly headers: Record<string, string> = {};

  constructor(
    private readonly label: string,
    private readonly target: TargetConfig,
    private readonly root: string,
    private readonly options: TargetOptions,
  ) {}

  build(name?: string): HttpSpec {
    const { target, options } = this;
    const parsed = target.url.map((url) => this.url(this.fill(url)));
    const urls = parsed.map((url) => url.origin + url.pathname.replace(/\/+$/, ''));
    if (urls.length === 0 || new Set(urls).size < urls.length) this.fail('needs one URL or several different ones');
    this.authorize(parsed.find((url) => url.username || url.password));
    for (const [header, value] of Object.entries(target.headers ?? {})) this.setHeader(header, this.fill(value, true));
    if (Boolean(target.cert) !== Boolean(target.key)) this.fail('needs both "cert" and "key" for a client certificate');
    const [ca, cert, key] = [target.ca, target.cert, target.key].map(
      (file) => file && readInputFile(resolve(this.root, this.fill(file))),
    );
    return {
      kind: 'http',
      name: name ?? urls.join(','),
      urls,
      headers: this.headers,
      tls: {
        ca,
        cert,
        key,
        passphrase: this.secret('keyPassphrase'),
        rejectUnauthorized: !(options.insecure || target.insecure),
      },
      gzip: target.gzip ?? false,
      timeoutSeconds: options.timeout ?? DEFAULT_TIMEOUT_SECONDS,
      waitSeconds: options.wait ?? target.wait ?? DEFAULT_WAIT_SECONDS,
      secrets: this.secrets,
      profile: target.profile,
      actsAs: target.actsAs,
      tolerate: target.tolerate,
      reset: this.reset(),
      aws: this.aws(),
    };
  }

  private reset(): HttpSpec['reset'] {
    const { reset } = this.target;
    if (reset === undefined || reset === 'none') return reset;
    if (!reset.request) return { command: reset.command ?? [], folder: this.root };
    const { method, path, body } = reset.request;
    const filled = path.replace(VARIABLE, (reference) => encodeURIComponent(this.fill(reference, true)));
    return { request: { method, path: filled, body: body && this.fill(body, true) } };
  }

  private aws(): AwsAccess | undefined {
    const { aws } = this.target;
    if (!aws) return undefined;
    if (this.headers.authorization) this.fail('has several kinds of authentication. Keep one');
    const hasToken = Boolean((this.options.env ?? process.env).AWS_SESSION_TOKEN);
    return {
      region: this.fill(aws.region),
      service: this.fill(aws.service ?? 'es'),
      credentials: {
        accessKeyId: this.fill('${AWS_ACCESS_KEY_ID}', true),
        secretAccessKey: this.fill('${AWS_SECRET_ACCESS_KEY}', true),
        sessionToken: hasToken ? this.fill('${AWS_SESSION_TOKEN}', true) : undefined,
      },
    };
  }

  private url(text: string): URL {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url && /^https?:$/.test(url.protocol) && !url.search && !url.hash) return url;
    return this.fail(
      'needs a URL such as http://127.0.0.1:9200, with any special character of a password percent-encoded',
    );
  }

  private authorize(url?: URL): void {
    const username =
      this.target.username === undefined ? url && decodeLeniently(url.username) : this.fill(this.target.username);
    const password = this.secret('password') ?? (url && decodeLeniently(url.password));
    const [apiKey, token] = [this.secret('apiKey'), this.secret('bearerToken')];
    if (password && username === undefined) this.fail('has a "password" and no "username"');
    const base64 = (text: string): string => Buffer.from(text).toString('base64');
    const credentials = [
      ['Basic', username === undefined ? undefined : base64(`${username}:${password ?? ''}`)],
      ['ApiKey', apiKey?.includes(':') ? base64(apiKey) : apiKey],
      ['Bearer', token],
    ].filter(([, value]) => value !== undefined);
    if (credentials.length > 1) this.fail('has several kinds of authentication. Keep one');
    for (const [scheme, value] of credentials) {
      this.secrets.push(value ?? '', password ?? '', url?.password ?? '');
      this.setHeader('authorization', `${scheme} ${value}`);
    }
  }

  private setHeader(name: string, value: string): void {
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      this.fail(`has a header "${name}" with a character that HTTP does not allow`);
    }
    this.headers[name.toLowerCase()] = value;
  }

  private secret(key: 'password' | 'apiKey' | 'bearerToken' | 'keyPassphrase'): string | undefined {
    const value = this.target[key];
    if (value === undefined) return undefined;
    if (!/^\$\{\w+\}$/.test(value)) this.fail(`must take "${key}" from the environment. Write ${key}: \${NAME}`);
    return this.fill(value, true);
  }

  private fill(text: string, isSecret = false): string {
    return text.replace(VARIABLE, (_reference, name: string) => {
      const value = (this.options.env ?? process.env)[name];
      if (!value) this.fail(`needs the environment variable ${name}, which is not set`);
      if (isSecret) this.secrets.push(value);
      return value;
    });
  }

  private fail(problem: string): never {
    throw new UsageError(`${this.label} ${problem}.`);
  }
}

/** `engine`, `engine:DIALECT`, a name from the config, or URLs with commas between them. */
export function resolveTarget(argument: string, config: Config, options: TargetOptions): TargetSpec {
  if (argument === 'engine') return { kind: 'engine', timeoutSeconds: options.timeout };
  if (argument.startsWith('engine:'))
    return { kind: 'engine', dialect: parseDialect(argument.slice('engine:'.length)), timeoutSeconds: options.timeout };
  const named = new Map(Object.entries(config.targets ?? {}));
  const target = named.get(argument);
  if (target)
    return new HttpSpecBuilder(`${config.path}: the target "${argument}"`, target, config.root, options).build(
      argument,
    );
  if (/^https?:\/\//i.test(argument)) {
    return new HttpSpecBuilder('--target', { url: argument.split(/,(?=https?:\/\/)/i) }, config.root, options).build();
  }
  const choices = suggestion(argument, ['engine', ...named.keys()]);
  throw new UsageError(
    `There is no target "${withoutUrlPasswords(argument)}". ${choices} A URL starts with http:// or https://.`,
  );
}
