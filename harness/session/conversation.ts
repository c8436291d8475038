import { parse as parseYaml } from 'yaml';
import { parseJsonText } from '../../reports/json-text.js';
import type { SentRequest, Value } from '../../reports/result.js';
import { shorten } from '../../reports/text.js';
import { PageError, TransportError, messageOf } from '../errors.js';
import { Stash } from '../match/stash.js';
import type { PageRequest } from '../snippets/request-block.js';
import { unprintableHeader } from '../snippets/request-headers.js';
import type { Target, TargetResponse } from '../targets/target.js';
import { Notices } from './notices.js';
import type { ServerRules } from './server-rules.js';
import { Disagreement, NotImplemented, Skipped } from './verdicts.js';

/** A request of a page, and what came back. */
export interface Exchange {
  line: number;
  request: SentRequest;
  /** How many of the conversation's `writes` came before it. */
  writesBefore: number;
  status: number;
  text: string;
  /** Parsed if it is JSON or YAML, else the text. For HEAD, what the profile makes of the status. */
  body: Value;
  warnings: string[];
  headers?: TargetResponse['headers'];
}

const UNSHOWN_HEADERS = /^content-(type|length)$|auth|cookie|key|token|secret|password/;

/** Percent-encodes what may not stand in a URL, and leaves what the page has already encoded. */
export function encodePath(path: string): string {
  return path.replace(/[^!$-;=?-[\]_a-z~]|%(?![0-9a-f]{2})/giu, (character) =>
    [...Buffer.from(character)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join(''),
  );
}

function parseBody(method: string, { status, contentType, body }: TargetResponse): Value {
  // A server may answer a write or a refusal with no body at all, and still call it JSON.
  if (body === '' && (method !== 'GET' || status !== 200)) return body;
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

/** One scenario's talk with its target. */
export class Conversation {
  readonly stash = new Stash();
  readonly notices: Notices;
  /** What a documented response is compared with. */
  latest?: Exchange;
  /** The request that has had no answer. */
  pending?: Pick<Exchange, 'line' | 'request' | 'writesBefore'>;
  /** The requests so far on which later answers can depend. A reader brings those of the scenarios before. */
  writes: SentRequest[] = [];
  /** The scenario is a test of a client. See `CLIENT_RULES`. */
  followsClientRules = false;
  /** What a reader does before each request of the page. */
  beforeSend?: (request: Omit<PageRequest, 'kind'>) => Promise<void>;

  constructor(
    private readonly target: Target,
    readonly server: ServerRules,
  ) {
    this.notices = new Notices(server.rejectedItems);
  }

  /** Sends a request that the page does not show, such as a refresh. It leaves the latest response as it is. */
  async sendAside(
    { line, method, path, body, ...page }: Omit<PageRequest, 'kind'>,
    expectedStatus?: number,
  ): Promise<Exchange> {
    const [headers, credentials] = [page.headers, page.credentials].map((own) => this.filled(own, line));
    const contentType = headers['content-type'] ?? this.server.contentTypeOf(path);
    const request: SentRequest = { method, path: encodePath(this.stash.fillUrl(path)) };
    if (body !== undefined) Object.assign(request, { body: this.stash.fillBody(body), contentType });
    const shown = Object.entries(headers).filter(([name]) => !UNSHOWN_HEADERS.test(name));
    if (shown.length > 0) request.headers = Object.fromEntries(shown);
    const writesBefore = this.writes.length;
    if (this.server.leavesTrace?.(request) ?? !['GET', 'HEAD'].includes(method)) this.writes.push(request);
    this.pending = { line, request, writesBefore };
    const allHeaders: Record<string, string> =
      body === undefined ? { ...headers } : { ...headers, 'content-type': contentType };
    if (contentType === '') delete allHeaders['content-type'];
    const response = await this.target.send({
      ...request,
      headers: allHeaders,
      credentials,
      delivery: this.server.deliveryOf(request),
      expectedStatus,
    });
    const exchange = {
      line,
      request,
      writesBefore,
      status: response.status,
      text: response.body,
      body: method === 'HEAD' ? this.server.bodyOfHead(response.status) : parseBody(method, response),
      warnings: warningTexts(response.warnings),
      headers: response.headers,
    };
    if (exchange.status !== expectedStatus) this.screen(exchange);
    this.pending = undefined;
    return exchange;
  }

  async send(request: Omit<PageRequest, 'kind'>, expectedStatus?: number): Promise<Exchange> {
    this.requireSendable(request);
    await this.beforeSend?.(request);
    const exchange = await this.sendAside(request, expectedStatus);
    this.notices.noteRejections(request, exchange);
    return this.remember(exchange);
  }

  private requireSendable({ line, method, path, unsendable, defect, variables }: Omit<PageRequest, 'kind'>): void {
    if (unsendable) throw new Skipped(`the request at line ${line} ${unsendable}`);
    const unset = variables?.find((name) => !this.stash.isReference(`$${name}`));
    if (unset)
      throw new Skipped(
        `the request at line ${line} has the variable \${${unset}}: give it a value under "substitutions"`,
      );
    if (!defect) return;
    this.pending = { line, request: { method, path }, writesBefore: this.writes.length };
    throw Disagreement.at(line, defect);
  }

  remember(exchange: Exchange): Exchange {
    this.stash.set('body', exchange.body);
    return (this.latest = exchange);
  }

  /** A header may take a value from the stash, such as a token from an earlier answer. */
  private filled(headers: Record<string, string> = {}, line: number): Record<string, string> {
    const entries = Object.entries(headers).map(([name, value]) => [name, this.stash.resolveText(value)]);
    const filled = Object.fromEntries(entries) as Record<string, string>;
    const unprintable = unprintableHeader(filled);
    if (unprintable === undefined) return filled;
    throw new PageError('invalid-request', line, `The header "${unprintable}" has a character that HTTP cannot carry.`);
  }

  private screen(exchange: Exchange): void {
    const { line, status, request } = exchange;
    this.server.screen?.(exchange, this.target.description);
    if (status !== 501) return;
    const gap = `${request.method} [${request.path.split('?')[0]}]: ${shorten(this.server.errorSummary(exchange), 300)}`;
    throw new NotImplemented(
      `at line ${line} the target answered 501 to ${gap}`,
      this.server.likelyCause({ line, message: `501 to ${gap}` }, exchange),
    );
  }
}
