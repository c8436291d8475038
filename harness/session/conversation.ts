import { parse as parseYaml } from 'yaml';
import { parseJsonText, valueAt } from '../../reports/json-text.js';
import type { SentRequest, Value } from '../../reports/result.js';
import { shorten } from '../../reports/text.js';
import { TransportError, messageOf } from '../errors.js';
import { Stash } from '../match/stash.js';
import type { PageRequest } from '../snippets/request-block.js';
import { takesNdjson } from '../snippets/request-body.js';
import type { Target, TargetResponse } from '../targets/target.js';
import { EngineFault, Skipped, Unsupported } from './verdicts.js';

/** A request of a page, and what came back. */
export interface Exchange {
  line: number;
  request: SentRequest;
  status: number;
  text: string;
  /** Parsed if it is JSON or YAML, else the text. For HEAD, whether the thing exists. */
  body: Value;
  warnings: string[];
}

/** Percent-encodes what may not stand in a URL, and leaves what the page has already encoded. */
export function encodePath(path: string): string {
  return path.replace(/[^!$-;=?-[\]_a-z~]|%(?![0-9a-f]{2})/giu, (character) =>
    [...Buffer.from(character)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join(''),
  );
}

function parseBody(method: string, { status, contentType, body }: TargetResponse): Value {
  if (method === 'HEAD') return status === 200;
  // The real server answers a few writes with no body at all, and still calls it JSON.
  if (body === '' && (method !== 'GET' || status === 204)) return body;
  const claimsJson = /[/+]json\b/.test(contentType ?? '');
  try {
    if (contentType?.includes('/yaml')) return parseYaml(body) as Value;
    return claimsJson || (!contentType && /^\s*[[{]/.test(body)) ? parseJsonText(body) : body;
  } catch (error) {
    if (!contentType) return body;
    const start = JSON.stringify(shorten(body, 2000));
    throw new TransportError(
      `the response (${status}) is not the ${claimsJson ? 'JSON' : 'YAML'} it claims to be: ${start}`,
      { cause: messageOf(error) },
    );
  }
}

/** The texts of `Warning: 299 agent "text" "date"` headers, which may come joined by commas. */
function warningTexts(headers: readonly string[]): string[] {
  return headers.flatMap((header) => {
    const texts = [...header.matchAll(/(?:^|, ?)\d{3} \S+ "((?:[^"\\]|\\.)*)"(?: "[^"]*")?/g)];
    return texts.length > 0 ? texts.map(([, text]) => text.replace(/\\(["\\])/g, '$1')) : [header];
  });
}

export function errorTypeOf({ body }: Pick<Exchange, 'body'>): string | undefined {
  const type = valueAt(body, 'error', 'type');
  return typeof type === 'string' ? type : undefined;
}

/** One scenario's talk with its target. */
export class Conversation {
  readonly stash = new Stash();
  /** What a documented response is compared with. */
  latest?: Exchange;
  /** The request that has had no answer. */
  pending?: Pick<Exchange, 'line' | 'request'>;

  constructor(private readonly target: Target) {}

  /** Sends a request that the page does not show, such as a refresh. It leaves the latest response as it is. */
  async sendAside({ line, method, path, body, headers }: Omit<PageRequest, 'kind'>): Promise<Exchange> {
    if (path.startsWith('/kbn:')) throw new Skipped(`the request at line ${line} is for Kibana`);
    const contentType = headers?.['content-type'] ?? (takesNdjson(path) ? 'application/x-ndjson' : 'application/json');
    const request: SentRequest = { method, path: encodePath(this.stash.fillUrl(path)) };
    if (body !== undefined) Object.assign(request, { body: this.stash.fillBody(body), contentType });
    this.pending = { line, request };
    const allHeaders = body === undefined ? { ...headers } : { ...headers, 'content-type': contentType };
    const response = await this.target.send({ ...request, headers: allHeaders });
    const exchange = {
      line,
      request,
      status: response.status,
      text: response.body,
      body: parseBody(method, response),
      warnings: warningTexts(response.warnings),
    };
    const errorType = errorTypeOf(exchange);
    if (errorType === 'engine_fault')
      throw new EngineFault(String(valueAt(exchange.body, 'error', 'stack_trace') ?? exchange.text));
    if (response.status === 501 && (errorType === 'unsupported_feature' || method === 'HEAD')) {
      throw new Unsupported(String(valueAt(exchange.body, 'error', 'feature') ?? `${method} ${request.path}`));
    }
    this.pending = undefined;
    return exchange;
  }

  async send(request: Omit<PageRequest, 'kind'>): Promise<Exchange> {
    return this.remember(await this.sendAside(request));
  }

  remember(exchange: Exchange): Exchange {
    this.stash.set('body', exchange.body);
    return (this.latest = exchange);
  }
}
