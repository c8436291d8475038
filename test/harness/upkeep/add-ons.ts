import type { ServerResponse } from 'node:http';
import { type Heard, sendJson } from '../mock-server.js';

export const COLLECTIONS = [
  '/_ilm/policy',
  '/_slm/policy',
  '/_synonyms',
  '/_security/user',
  '/_security/role',
  '/_plugins/_ism/policies',
  '/_plugins/_security/api/internalusers',
  '/_vendor/widgets',
];

/** The collections of X-Pack, of OpenSearch's plugins and of an unknown vendor, as far as REST goes: a map of paths. */
export function addOns(held = new Map<string, string>()) {
  function answer({ method, path, body }: Heard, reply: ServerResponse) {
    const collection = COLLECTIONS.find((start) => path.startsWith(`${start}/`));
    if (!collection) return false;
    const [name, ...part] = path
      .split('?')[0]
      .slice(collection.length + 1)
      .split('/');
    const key = `${collection}/${name}`;
    if (!held.has(key) && (method !== 'PUT' || part.length > 0)) return sendJson(reply, 404, {});
    if (method === 'GET') return sendJson(reply, 200, { [name]: held.get(key) });
    if (method === 'DELETE' && part.length === 0) held.delete(key);
    else held.set(key, body || method);
    return sendJson(reply, 200, { acknowledged: true });
  }
  return { held, answer };
}
