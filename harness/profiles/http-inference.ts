import type { InferenceRules, Request, Visit } from '../infer/inference-rules.js';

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
export const httpInference: InferenceRules = {
  isWrite,
  apiOf: (request) => `${request.method} ${collectionOf(request)}`,
  footprint(request) {
    const own = [{ kind: 'collection', name: collectionOf(request) }];
    return { creates: [], changes: isWrite(request) ? own : [], uses: isWrite(request) ? [] : own };
  },
  beyondReach: () => undefined,
  kindOfJson: (keys) => (keys.includes('error') ? 'error' : undefined),
  answersAnother: () => false,
  otherForm: () => undefined,
  termsOf: () => undefined,
  isHarmless: () => false,
  isIncomplete: () => false,
  lacksBody: () => false,
  visit: () => visit,
};
