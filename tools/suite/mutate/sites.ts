// Where a parameter stands in a scenario's requests, and those requests without it.
import { parseJson } from '../../../engine/json/parse.js';
import { stringifyJson } from '../../../engine/json/stringify.js';
import { type Json, type JsonObject, isObject, isScalar } from '../../../engine/json/value.js';
import type { TargetRequest } from '../../../harness/targets/target.js';
import type { Read } from './reads.js';

export interface Site {
  /** The request's number in its scenario. */
  request: number;
  /** The way to the object that has the key, from the line of NDJSON on. A parameter of the URL has none. */
  path?: string[];
  key: string;
}

export interface SentObject {
  request: number;
  path: string[];
  object: JsonObject;
}

/** The one value of a JSON body, or the lines of NDJSON. */
function valuesOf({ body, headers }: TargetRequest): Json[] {
  if (!body?.trim()) return [];
  const texts = headers?.['content-type']?.includes('ndjson') ? body.trimEnd().split('\n') : [body];
  try {
    return texts.map((text) => parseJson(text));
  } catch {
    // Some scenarios are about bodies that are no JSON.
    return [];
  }
}

export function objectsIn(sent: TargetRequest, request: number): SentObject[] {
  const below = (value: Json | undefined, path: string[]): SentObject[] =>
    Array.isArray(value) || isObject(value)
      ? [
          ...(isObject(value) ? [{ request, path, object: value }] : []),
          ...Object.entries(value).flatMap(([key, item]) => below(item, [...path, key])),
        ]
      : [];
  return below(valuesOf(sent), []);
}

function preferring<T>(items: T[], isBetter: (item: T) => boolean): T[] {
  return items.some(isBetter) ? items.filter(isBetter) : items;
}

/** The engine may read a copy, or what an earlier request stored, so objects are told by their content. */
export function sitesOf({ owner, key, source }: Read, request: number, objects: readonly SentObject[]): Site[] {
  if (!source) return [{ request, key }];
  const isCopied = ({ object }: SentObject): boolean =>
    object[key] !== undefined &&
    Object.entries(source).every(([name, value]) =>
      isScalar(value) && isScalar(object[name]) ? String(value) === String(object[name]) : name in object,
    );
  let found = objects.filter(isCopied);
  found = preferring(found, (sent) => sent.request === request);
  found = preferring(found, ({ path }) => path.slice(-2).includes(owner.split(' ').at(-1) as string));
  found = preferring(found, ({ object }) => Object.keys(object).length === Object.keys(source).length);
  return found.map((sent) => ({ request: sent.request, path: sent.path, key }));
}

/** With `keep`, the body is only written anew, which must make no difference to a scenario. */
export function without(request: TargetRequest, sites: readonly Site[], keep = false): TargetRequest {
  if (sites.length === 0) return request;
  const [path, query = ''] = request.path.split(/\?(.*)/s);
  const dropped = keep ? [] : sites;
  const params = query.split('&').filter((param) => !dropped.some((at) => !at.path && at.key === param.split('=')[0]));
  const values = sites.some((site) => site.path) ? valuesOf(request) : [];
  for (const site of dropped) {
    const holder = site.path?.reduce<unknown>((value, key) => value && Reflect.get(value as object, key), values);
    if (isObject(holder)) Reflect.deleteProperty(holder, site.key);
  }
  return {
    ...request,
    path: [path, params.join('&')].filter(Boolean).join('?'),
    body: values.length > 0 ? values.map((value) => `${stringifyJson(value)}\n`).join('') : request.body,
  };
}
