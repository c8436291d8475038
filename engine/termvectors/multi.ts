import { EngineError, asEngineError, illegalArgument, parseError } from '../errors.js';
import { inHashOrder } from '../java/hash-order.js';
import { type JsonObject, entriesOf, isObject, isScalar } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import { type TermVectorsRequest, problemsOf, requestOfPath, validate, withBody, withUrlParams } from './request.js';
import { addressOf, termVectors } from './term-vectors.js';

export const MULTI_API = 'multi term vector';

/** `parameters` are the defaults of the `docs` that follow them, and of all `ids`, which the server keeps in a hash set. */
function requestsOf(request: RestRequest, node: Node): TermVectorsRequest[] {
  let template = withUrlParams(requestOfPath(request), request);
  const ids = new Set(request.list('ids'));
  const docs: TermVectorsRequest[] = [];
  for (const [key, value] of entriesOf(request.optionalBody() ?? {})) {
    if (key === 'docs' && Array.isArray(value)) {
      if (!value.every(isObject)) throw illegalArgument('docs array element should include an object');
      for (const doc of value) docs.push(withBody(template, doc, 'term vector', node));
    } else if (key === 'ids' && Array.isArray(value)) {
      if (!value.every(isScalar)) throw illegalArgument('ids array element should only contain ids');
      for (const id of value) ids.add(String(id));
    } else if (key === 'parameters' && isObject(value)) {
      template = withBody(template, value, 'term vector', node);
    } else {
      if (!Array.isArray(value) && !isObject(value))
        throw parseError(`_mtermvectors: Parameter [${key}] not supported`);
      throw parseError(`no parameter named [${key}] and type ${Array.isArray(value) ? 'ARRAY' : 'OBJECT'}`);
    }
  }
  return [...docs, ...inHashOrder(new Map([...ids].map((id) => [id, { ...template, id }]))).values()];
}

function itemError(error: EngineError): EngineError {
  if (error.type !== 'index_not_found_exception') return error;
  const { index, index_uuid } = error.details.fields ?? {};
  return new EngineError(error.status, error.type, error.reason, { fields: { index_uuid, index } });
}

export function multiTermVectors(request: RestRequest, node: Node): JsonObject {
  const requests = requestsOf(request, node);
  if (requests.length === 0) validate(['multi term vectors: no documents requested']);
  requests.forEach((item, at) => {
    const problems = problemsOf(item, node);
    if (problems.length > 0) validate([...problems, `at multi term vectors for doc ${at}`]);
  });
  const docs = requests.map((item) => {
    try {
      return termVectors(item, node);
    } catch (error) {
      return { ...addressOf(item, node), error: itemError(asEngineError(error)).toResponseBody().error };
    }
  });
  return { docs };
}
