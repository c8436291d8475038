import { valueAt } from '../../reports/json-text.js';
import type { Difference } from '../../reports/result.js';
import { shorten } from '../../reports/text.js';
import { PageError } from '../errors.js';
import type { InferenceRules, Request, Visit } from '../infer/inference-rules.js';
import { splitPath } from '../match/stash.js';
import type { Exchange } from '../session/conversation.js';
import { Skipped } from '../session/verdicts.js';
import { entryOf } from '../snippets/value-node.js';
import { noUpkeep } from '../targets/no-upkeep.js';
import type { Profile } from './profile.js';

/** `/v1/todos/17?full` is `/v1/todos/{id}`. */
function apiName(path: string): string {
  const isId = (segment: string): boolean => /[\d$]/.test(segment) && !/^v\d[\w.]*$/.test(segment);
  return path
    .split('?')[0]
    .split('/')
    .map((segment) => (isId(segment) ? '{id}' : segment))
    .join('/');
}

function errorSummary({ status, text, headers }: Exchange): string {
  if (status < 400 && headers?.location)
    return `a redirect to ${headers.location}, which is not followed. If it is meant, say so with catch:${status}`;
  return shorten(text.trim(), 2000) || 'no body';
}

function likelyCause({ path }: Difference, { request, status }: Exchange): string {
  const api = `${request.method} ${apiName(request.path)}`;
  const key = splitPath(path ?? '').findLast((name) => !/^\d+$/.test(name));
  return key === undefined || key === '(status)' ? `${status} to ${api}` : `${key} in ${api}`;
}

function refuse(what: string, { line }: { line: number }): never {
  throw new PageError('invalid-step', line, `${what} means nothing under "profile: http". Write a request line.`);
}

function isWrite({ method }: Request): boolean {
  return !['GET', 'HEAD', 'OPTIONS'].includes(method);
}

/** All that lies below the first segment of a path is taken to be one collection. */
function collectionOf({ path }: Request): string {
  return (
    path
      .split('?')[0]
      .split('/')
      .find((segment) => !/^(api|v\d[\w.]*|)$/.test(segment)) ?? ''
  );
}

const visit: Visit = {
  prepare: async () => undefined,
  unfairError: ({ status }) =>
    [401, 403].includes(status) ? `the target does not allow the request (${status})` : undefined,
  unfairDifference: async () => undefined,
  tolerance: () => ({ excuses: () => false, mustShow: () => false, rankOf: () => undefined }),
  table: async () => undefined,
};

/** Of a plain HTTP API, nothing is known but what its methods and statuses mean. */
const inference: InferenceRules = {
  isWrite,
  apiOf: (request) => `${request.method} ${collectionOf(request)}`,
  footprint(request) {
    const own = [{ kind: 'collection', name: collectionOf(request) }];
    return { creates: [], changes: isWrite(request) ? own : [], uses: isWrite(request) ? [] : own };
  },
  beyondReach: () => undefined,
  kindOfJson: (node) => (entryOf(node, 'error') ? 'error' : undefined),
  answersAnother: () => false,
  otherForm: () => undefined,
  termsOf: () => undefined,
  isHarmless: () => false,
  isIncomplete: () => false,
  findsNothing: ({ status }) => status === 404,
  lacksBody: () => false,
  visit: () => visit,
};

/** Any HTTP API. It gets the page's requests as they are written, and is held to what the page says and no more. */
export const http: Profile = {
  syntax: { takesNdjson: () => false, elsewhere: () => undefined, sendsCredentials: true },
  pages: { apiName, checkCall: (call) => refuse('"do"', call), lints: [] },
  server: {
    contentTypeOf: () => 'application/json',
    deliveryOf: () => 'as-is',
    bodyOfHead: () => '',
    isSuccess: ({ status }) => status < 300 || status === 304,
    takes400AsRequest: () => false,
    errorSummary,
    errorText: ({ text }) => text,
    expectRejection: (request) => refuse('catch:param', request),
    problemsOf: ({ warnings }, rules) =>
      rules.warnings
        .filter((text) => !warnings.includes(text))
        .map((text) => `the target did not send the warning "${text}"`),
    likelyCause,
    isVolatile: () => false,
    skipIfMet({ reason }) {
      throw new Skipped(reason ?? 'the test has a condition, which a plain HTTP API cannot be asked about');
    },
    testSteps: {
      do: (step) => refuse('"do"', step),
      compare_analyzers: (step) => refuse('"compare_analyzers"', step),
    },
  },
  upkeep: noUpkeep,
  inference,
  volatility: {
    masks: [],
    steadier: () => (body) => (typeof body === 'string' ? { text: body.split('\n') } : body),
    align: (_first, second) => second,
    errorReason: (body) => valueAt(body, 'message'),
  },
  tolerances: { isErrorDetail: (_variance, { status }) => status >= 400 },
  objections: ({ actsAs, tolerate: { scores, warnings, errors } = {} }) => ({
    actsAs: actsAs && 'a plain HTTP API has no releases that docproof knows. Take this out.',
    'tolerate.scores': scores && 'a plain HTTP API has no scores. List their places under "paths".',
    'tolerate.warnings': warnings && 'a plain HTTP API may send any warning already. Take this out.',
    'tolerate.errors': errors === 'type' && 'the errors of a plain HTTP API have no type. Use "status".',
  }),
};
