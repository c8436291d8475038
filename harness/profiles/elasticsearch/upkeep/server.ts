import { isRecord, toJsonText } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import { shorten } from '../../../../reports/text.js';
import { TransportError } from '../../../errors.js';
import type { TargetRequest, TargetResponse } from '../../../targets/target.js';
import { readJson } from './call.js';

export interface Connection {
  send(request: TargetRequest): Promise<TargetResponse>;
}

/** The server has an API that would tell what it holds, and did not answer it. */
export class Unreadable extends TransportError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

// How servers say "no such thing" and "no such API". Serverless Elasticsearch uses 410.
const ABSENT = [400, 404, 405, 406, 410, 501];
// X-Pack answers 403 or 500 for a feature that is switched off.
const SWITCHED_OFF = /license is non-compliant|must be explicitly enabled|security is not enabled/i;

function told(request: string, { status, body }: TargetResponse): string {
  return `${request} gave ${status} ${shorten(body.trim(), 300)}`.trim();
}

/** Some APIs answer for a missing thing with 200 and an empty list. */
export function isEmpty(value: Value | undefined): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isRecord(value) ? Object.values(value).every(isEmpty) : !value;
}

/** docproof's own questions and changes, as opposed to a page's. */
export class Server {
  constructor(private readonly connection: Connection) {}

  /** `undefined` only if the server lacks the thing or the API. Any other refusal is no proof of absence, and throws. */
  async read(path: string): Promise<Value | undefined> {
    const response = await this.connection.send({ method: 'GET', path });
    const { status, body } = response;
    if (ABSENT.includes(status) || (status >= 400 && SWITCHED_OFF.test(body))) return undefined;
    const value = status >= 300 ? undefined : body.trim() === '' ? {} : readJson(body);
    if (value === undefined) throw new Unreadable(status, told(`GET ${path}`, response));
    return value;
  }

  async has(path: string): Promise<boolean> {
    return !isEmpty(await this.read(path));
  }

  async statusOf(path: string): Promise<number> {
    return (await this.connection.send({ method: 'HEAD', path })).status;
  }

  /** Gives the server's refusal, if it refused. */
  async change(method: string, path: string, body?: object): Promise<string | undefined> {
    const response = await this.connection.send({
      method,
      path,
      body: body && toJsonText(body),
      headers: body && { 'content-type': 'application/json' },
    });
    return response.status < 400 ? undefined : told(`${method} ${path}`, response);
  }
}
