import type { Stash } from '../../match/stash.js';
import type { PageRequest } from '../../snippets/request-block.js';
import { toNdjson } from '../../snippets/request-body.js';
import type { ApiCall } from '../../snippets/test-steps.js';
import { type ValueNode, itemsOf, nodeToJsonText, textOf } from '../../snippets/value-node.js';
import type { Api, ApiPath, ApiSpec } from './api-spec.js';
import { takesNdjson } from './request-syntax.js';

/** The API's description rules the call out, so it is never sent. This is what `catch: param` expects. */
export class RejectedCall extends Error {}

function bodyText(node: ValueNode, isNdjson: boolean): string {
  const texts = (isNdjson ? itemsOf(node) : [node]).map((item) =>
    item.kind === 'scalar' && typeof item.value === 'string' ? item.value : nodeToJsonText(item),
  );
  return isNdjson ? toNdjson(texts.join('\n')) : texts[0];
}

function queryString(params: ReadonlyMap<string, string>): string {
  const pairs = [...params].map(([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(value)}`);
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

/** The path that uses most of the arguments. Each of the others must be a parameter. */
function choosePath(name: string, api: Api, values: ReadonlyMap<string, string>): ApiPath {
  const fitting = api.paths.filter(({ parts }) => parts.every((part) => values.get(part)));
  const [path] = fitting.sort((left, right) => right.parts.length - left.parts.length);
  if (!path) throw new RejectedCall(`${name} lacks an argument for its path ${api.paths[0]?.template}`);
  const isPart = (key: string): boolean => api.paths.some(({ parts }) => parts.includes(key));
  const unknown = [...values.keys()].find((key) => !api.params.has(key) && !isPart(key));
  if (unknown !== undefined) throw new RejectedCall(`${name} has no parameter "${unknown}"`);
  return path;
}

export function requestForCall(call: ApiCall, spec: ApiSpec, stash: Stash): PageRequest {
  const { line } = call;
  const headers = Object.fromEntries(
    Object.entries(call.headers).map(([name, value]) => [name, stash.resolveText(value)]),
  );
  const body = call.arguments.find(
    ({ key, value }) => key === 'body' && (value.kind !== 'scalar' || value.value !== null),
  )?.value;
  const others = call.arguments.filter(({ key }) => key !== 'body' && key !== 'ignore');
  const values = new Map(
    others.map(({ key, value }) => [
      key,
      itemsOf(value)
        .map((item) => stash.resolveText(textOf(item)))
        .join(','),
    ]),
  );
  const take = (key: string): string => {
    const value = values.get(key) ?? '';
    values.delete(key);
    return value;
  };
  if (call.api === 'raw') {
    const [method, path] = [take('method').toUpperCase() || 'GET', `/${take('path').replace(/^\//, '')}`];
    return {
      kind: 'request',
      line,
      headers,
      method,
      path: path + queryString(values),
      body: body && bodyText(body, takesNdjson(path)),
    };
  }

  const api = spec.get(call.api, line);
  if (!body && api.body?.required) throw new RejectedCall(`${call.api} needs a body`);
  const { template, methods } = choosePath(call.api, api, values);
  const path = template.replace(/\{(\w+)\}/g, (_placeholder, part: string) =>
    encodeURIComponent(take(part)).replaceAll('%2C', ','),
  );
  for (const key of values.keys()) if (!api.params.has(key)) values.delete(key);
  const method = body && methods[0] === 'GET' && methods.includes('POST') ? 'POST' : methods[0];
  return {
    kind: 'request',
    line,
    headers,
    method,
    path: path + queryString(values),
    body: body && bodyText(body, api.body?.serialize === 'bulk'),
  };
}

/** Whether the descriptions rule out a parameter of a request that is written as a path. */
export function hasUnknownParameter({ method, path, line }: PageRequest, spec: ApiSpec): boolean {
  const [route, query = ''] = path.split('?');
  const segments = route.split('/');
  const fits = ({ template, methods }: ApiPath): boolean => {
    const expected = template.split('/');
    const segmentFits = (segment: string, at: number): boolean =>
      segment.startsWith('{') ? !/^_(?!all$)/.test(segments[at]) : segment === segments[at];
    return methods.includes(method) && expected.length === segments.length && expected.every(segmentFits);
  };
  const names = [...new URLSearchParams(query).keys()];
  return !spec.all(line).some((api) => api.paths.some(fits) && names.every((name) => api.params.has(name)));
}
