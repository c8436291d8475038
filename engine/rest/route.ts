import type { Trait } from '../dialects/trait.js';
import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from './request.js';

/** A JSON `body`, or plain `text` as the `_cat` APIs give. The status is 200 unless given. */
export interface RestResponse {
  status?: number;
  body?: Json;
  text?: string;
  /** The body is a stored document that the server passes on as it is, so `filter_path` does not apply. */
  verbatim?: boolean;
  headers?: Record<string, string>;
}

export interface Route {
  /** The name in the server's API descriptions, such as `indices.create`. */
  api: string;
  /** Such as `GET|POST /{index}/_search`. A literal segment wins over a placeholder. */
  paths: readonly string[];
  /** The query parameters that it takes besides the universal ones. Any other is a 400, before `handle` runs. */
  params?: readonly string[];
  /** Parameters that the real server takes and the engine does not implement: a 501. */
  unsupportedParams?: readonly string[];
  /** Whether it reads a body. If so, and if it has a GET path, the body may also come as the parameter `source`. */
  takesBody?: boolean;
  /** The eras that have the route. All, unless given. */
  when?: Trait<boolean>;
  handle(request: RestRequest, node: Node): RestResponse;
}
