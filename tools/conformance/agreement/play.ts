import { profileOf } from '../../../harness/profiles/registry.js';
import { Conversation, type Exchange } from '../../../harness/session/conversation.js';
import type { Target } from '../../../harness/targets/target.js';
import { toJsonText, valueAt } from '../../../reports/json-text.js';
import { type Call, type Script, bodyText, digestOf } from './scenario-file.js';

/** What one side answered in one scenario. */
export interface Recording {
  exchanges: Exchange[];
  /** When, in milliseconds since the epoch. */
  at: number;
}

const NOT_IMPLEMENTED = 501;
const READS =
  /\/_(search(\/scroll|\/template)?|msearch|count|mget|analyze|field_caps|terms_enum|rank_eval|simulate|render\/template|validate\/query|(explain|m?termvectors|simulate_index)(\/[^/]*)?)$/;

export function isRead({ method, path }: Pick<Call, 'method' | 'path'>): boolean {
  return ['GET', 'HEAD'].includes(method) || READS.test(path.split('?')[0]);
}

export function isReadOnly({ calls }: Script): boolean {
  return calls.every(isRead);
}

/** `${a.b}` is that value in the latest response that has it, such as the id of a scroll. */
function fill(text: string, earlier: readonly Exchange[]): string {
  return text.replace(/\$\{([\w.]+)\}/g, (_all, path: string) => {
    const keys = path.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key));
    const value = earlier.map(({ body }) => valueAt(body, ...keys)).findLast((found) => found !== undefined);
    return typeof value === 'string' ? value : toJsonText(value ?? null);
  });
}

async function send(target: Target, calls: readonly Call[]): Promise<Exchange[]> {
  // A gap or a fault of the engine is an answer like any other here.
  const conversation = new Conversation(target, { ...profileOf({}).server, screen: undefined });
  const exchanges: Exchange[] = [];
  for (const [line, call] of calls.entries()) {
    const body = bodyText(call);
    const request = { line, method: call.method, path: fill(call.path, exchanges) };
    exchanges.push(await conversation.send({ ...request, body: body && fill(body, exchanges) }, NOT_IMPLEMENTED));
  }
  return exchanges;
}

/** The first answer that shows the data not to be there whole. */
function refusalOf(loading: readonly Exchange[]): Exchange | undefined {
  return loading.find(({ status, body }) => status >= 300 || valueAt(body, 'errors') === true);
}

export interface Played extends Recording {
  /** The side did not take the data, and was asked nothing. */
  refusal?: Exchange;
}

/** Scripts that only read share one loading of their data. */
export async function playAll(target: Target, scripts: readonly Script[]): Promise<Map<Script, Played>> {
  const played = new Map<Script, Played>();
  const turns = scripts.map((script) => ({ script, data: digestOf(script.data), writes: !isReadOnly(script) }));
  turns.sort((one, other) => one.data.localeCompare(other.data) || Number(one.writes) - Number(other.writes));
  let loaded: { data: string; refusal?: Exchange } | undefined;
  for (const { script, data, writes } of turns) {
    if (loaded?.data !== data) {
      await target.reset();
      loaded = { data, refusal: refusalOf(await send(target, script.data)) };
    }
    const { refusal } = loaded;
    played.set(script, { at: Date.now(), refusal, exchanges: refusal ? [] : await send(target, script.calls) });
    if (writes && !refusal) loaded = undefined;
  }
  await target.reset();
  return played;
}
