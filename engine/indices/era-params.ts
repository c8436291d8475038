import type { Trait } from '../dialects/trait.js';
import { illegalArgument } from '../errors.js';
import type { Node } from '../node/node.js';
import { unrecognizedNames } from '../rest/did-you-mean.js';
import type { RestRequest } from '../rest/request.js';

/** Refuses the parameters that a route takes in other eras only. */
export function checkEraParams(request: RestRequest, node: Node, eras: Record<string, Trait<boolean>>): void {
  const foreign = Object.keys(eras).filter((name) => request.params.has(name) && !node.dialect.get(eras[name]));
  if (foreign.length > 0) throw illegalArgument(unrecognizedNames(request.path, 'parameter', foreign, []));
}
