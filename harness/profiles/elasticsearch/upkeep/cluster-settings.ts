import { isRecord, valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import type { Server } from './server.js';

export const SCOPES = ['transient', 'persistent'] as const;
export type Scope = (typeof SCOPES)[number];

export interface Setting {
  scope: Scope;
  key: string;
  value: Value;
}

const BLOCK = /^cluster\.blocks\.read_only/;

function flatten(value: Value | undefined, prefix: string): [string, Value][] {
  if (!isRecord(value)) return value === undefined || prefix === '' ? [] : [[prefix, value]];
  return Object.entries(value).flatMap(([key, item]) => flatten(item, prefix ? `${prefix}.${key}` : key));
}

/** The settings in a request's or an answer's body, whether its keys are nested or dotted. */
export function settingsIn(body: Value | undefined): Setting[] {
  return SCOPES.flatMap((scope) => flatten(valueAt(body, scope), '').map(([key, value]) => ({ scope, key, value })));
}

/** `undefined` if the server has no API that shows them. */
export async function readSettings(server: Server): Promise<Setting[] | undefined> {
  const body = await server.read('/_cluster/settings?flat_settings=true');
  return body === undefined ? undefined : settingsIn(body);
}

/** Gives the first refusal. A blocked cluster takes nothing but the lifting of one block, so those go first, each alone. */
export async function writeSettings(server: Server, settings: readonly Setting[]): Promise<string | undefined> {
  const blocks = settings.filter(({ key }) => BLOCK.test(key));
  const isSet = ({ value }: Setting): boolean => String(value) === 'true';
  const groups = [
    ...blocks.filter((block) => !isSet(block)).map((block) => [block]),
    settings.filter((setting) => !blocks.includes(setting)),
    ...blocks.filter(isSet).map((block) => [block]),
  ];
  let refusal: string | undefined;
  for (const group of groups.filter(({ length }) => length > 0)) {
    const body: { [scope: string]: { [key: string]: Value } } = {};
    for (const { scope, key, value } of group) body[scope] = { ...body[scope], [key]: value };
    const answer = await server.change('PUT', '/_cluster/settings', body);
    refusal ??= answer;
  }
  return refusal;
}
