import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import tls from 'node:tls';
import { gunzipSync, gzipSync } from 'node:zlib';
import { TransportError, messageOf } from '../errors.js';
import { LIMITS } from '../limits.js';
import { type Outgoing, signed } from './aws-signature.js';
import { type HttpSpec, type TargetRequest, type TargetResponse, headerTexts } from './target.js';

const RETRY_DELAYS_MS = [50, 250];
const BUSY_STATUSES = [429, 502, 503, 504];
const GATEWAY_STATUSES = [502, 504];
const MAX_REDIRECTS = 5;

interface RawResponse extends TargetResponse {
  location?: string;
}

/** A network error, with the system's code for it. */
export class ConnectionError extends TransportError {
  constructor(
    readonly code: string | undefined,
    message: string,
  ) {
    super(message);
  }
}

function isSafeToRepeat({ method, delivery }: TargetRequest): boolean {
  return (method === 'GET' || method === 'HEAD') && delivery === undefined;
}

function connectionError(error: NodeJS.ErrnoException): TransportError {
  if (error instanceof TransportError) return error;
  if (error.code === 'ECONNRESET' || error.code === 'EPIPE')
    return new ConnectionError('ECONNRESET', 'the connection was reset');
  if (error.code === 'ECONNREFUSED') return new ConnectionError(error.code, 'the connection was refused');
  return new ConnectionError(error.code, `the connection failed: ${error.message.trim()}`);
}

function decodeBody(bytes: Buffer, encoding: string | undefined): string {
  if (encoding !== 'gzip' || bytes.length === 0) return bytes.toString('utf8');
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.responseBytes }).toString('utf8');
  } catch (error) {
    throw new TransportError(`the response cannot be unpacked: ${messageOf(error)}`);
  }
}

async function readResponse(response: http.IncomingMessage): Promise<RawResponse> {
  const chunks: Buffer[] = [];
  let size = 0;
  await new Promise((resolve, reject) => {
    response.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= LIMITS.responseBytes) chunks.push(chunk);
      else reject(new TransportError(`the response is larger than the limit of ${LIMITS.responseBytes / 2 ** 20} MiB`));
    });
    response.on('end', resolve);
    response.on('error', () =>
      reject(new TransportError(`the response was cut off: the connection closed after ${size} bytes`)),
    );
  });
  const { headers } = response;
  return {
    status: response.statusCode ?? 0,
    contentType: headers['content-type'],
    warnings: headers.warning === undefined ? [] : (response.headersDistinct.warning ?? []),
    headers: headerTexts(response.headersDistinct),
    location: headers.location,
    body: decodeBody(Buffer.concat(chunks), headers['content-encoding']),
  };
}

/** Talks to one URL over kept-alive connections. Its credentials never go to another origin. */
export class HttpClient {
  private readonly base: URL;
  private readonly prefix: string;
  private readonly transport: typeof http | typeof https;
  private readonly agent: http.Agent;
  private readonly abandoners = new Set<(reason: Error) => void>();

  constructor(
    readonly url: string,
    private readonly spec: HttpSpec,
  ) {
    this.base = new URL(url);
    this.prefix = this.base.pathname.replace(/\/$/, '');
    this.transport = this.base.protocol === 'https:' ? https : http;
    this.agent = new this.transport.Agent({ keepAlive: true, ...spec.tls });
  }

  get timeoutSeconds(): number {
    return this.spec.timeoutSeconds;
  }

  async send(request: TargetRequest, timeoutSeconds = this.spec.timeoutSeconds): Promise<TargetResponse> {
    for (const delay of isSafeToRepeat(request) ? RETRY_DELAYS_MS : []) {
      try {
        const response = await this.follow(request, timeoutSeconds);
        if (!BUSY_STATUSES.includes(response.status) || response.status === request.expectedStatus) return response;
      } catch (error) {
        if (!(error instanceof ConnectionError && error.code === 'ECONNRESET')) throw error;
      }
      await sleep(delay);
    }
    const response = await this.follow(request, timeoutSeconds);
    if (response.status === request.expectedStatus) return response;
    if (!GATEWAY_STATUSES.includes(response.status) || response.contentType?.includes('json')) return response;
    throw new TransportError(`a gateway could not reach the target: status ${response.status}`);
  }

  /** Opens a connection and closes it again, with no request. */
  connect(timeoutSeconds = this.timeoutSeconds): Promise<undefined> {
    const isSecure = this.transport === https;
    const host = this.base.hostname.replace(/^\[|\]$/g, '');
    const address = { host, port: Number(this.base.port || (isSecure ? 443 : 80)) };
    const socket = isSecure
      ? tls.connect({ ...address, servername: net.isIP(host) ? undefined : host, ...this.spec.tls })
      : net.connect(address);
    return new Promise<undefined>((resolve, reject) => {
      socket.setTimeout(timeoutSeconds * 1000, () =>
        reject(new TransportError(`no connection within ${timeoutSeconds} s`)),
      );
      socket.on('error', (error: Error) => reject(connectionError(error)));
      socket.on(isSecure ? 'secureConnect' : 'connect', () => resolve(undefined));
    }).finally(() => socket.destroy());
  }

  /** Ends the requests under way with `reason`. */
  abandon(reason: Error): void {
    for (const abandon of this.abandoners) abandon(reason);
  }

  close(): void {
    this.agent.destroy();
  }

  private async follow(request: TargetRequest, timeoutSeconds: number): Promise<TargetResponse> {
    let path = this.prefix + request.path;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await this.exchange(await this.outgoing(request, path), timeoutSeconds);
      if (request.delivery === 'as-is' || response.status === request.expectedStatus) return response;
      if (![301, 302, 303, 307, 308].includes(response.status)) return response;
      const here = this.base.origin + path;
      const next =
        response.location && URL.canParse(response.location, here) ? new URL(response.location, here) : undefined;
      if (next?.origin !== this.base.origin)
        throw new TransportError(`a redirect to another origin is not followed: ${next?.origin ?? 'none named'}`);
      if (response.status < 307 && !isSafeToRepeat(request))
        throw new TransportError(`a ${response.status} redirect of a write is not followed`);
      path = next.pathname + next.search;
    }
    throw new TransportError(`the target redirected more than ${MAX_REDIRECTS} times`);
  }

  private async outgoing({ method, headers, credentials, body }: TargetRequest, path: string): Promise<Outgoing> {
    const { gzip, aws } = this.spec;
    const bytes = body === undefined ? undefined : gzip ? gzipSync(body) : Buffer.from(body);
    const allHeaders = {
      ...(gzip && { 'accept-encoding': 'gzip' }),
      ...credentials,
      ...this.spec.headers,
      ...headers,
      ...(bytes && { 'content-length': bytes.length }),
      ...(bytes && gzip && { 'content-encoding': 'gzip' }),
    };
    const request = { method, host: this.base.host, path, headers: allHeaders, body: bytes };
    return aws ? signed(request, aws) : request;
  }

  private exchange({ method, path, headers, body }: Outgoing, timeoutSeconds: number): Promise<RawResponse> {
    return new Promise((resolve, reject) => {
      const outgoing = this.transport.request(this.base, { method, path, headers, agent: this.agent });
      const settle = (): void => {
        clearTimeout(timer);
        this.abandoners.delete(fail);
      };
      const fail = (error: Error): void => {
        settle();
        reject(error);
        outgoing.destroy();
      };
      const timer = setTimeout(
        () => fail(new TransportError(`the request timed out: no answer within ${timeoutSeconds} s`)),
        timeoutSeconds * 1000,
      );
      this.abandoners.add(fail);
      outgoing.on('error', (error) => fail(connectionError(error)));
      outgoing.on('response', (response) => readResponse(response).then(resolve, fail).finally(settle));
      outgoing.end(body);
    });
  }
}
