import { once } from 'node:events';
import { Agent, type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import type { Target, TargetRequest, TargetResponse } from '../../../harness/targets/target.js';
import { isRecord, parseJsonText, valueAt } from '../../../reports/json-text.js';
import type { TargetDescription, Value } from '../../../reports/result.js';
import { PRODUCTS, type ProductName } from '../../real-server/index.js';

/** What a write to such a path may leave behind, in the order in which it can be removed. */
const REMOVED_BY_WILDCARD = [
  '_template',
  '_index_template',
  '_component_template',
  '_ingest/pipeline',
  '_search/pipeline',
];

/** A node of the project's launcher. All that it holds is ours, so a reset need not ask who made what. */
export class RealNode implements Target {
  readonly description: TargetDescription;
  private readonly agent = new Agent({ keepAlive: true });
  private written = new Set<string>();

  private constructor(
    private readonly url: string,
    product: ProductName,
  ) {
    this.description = { name: product, version: PRODUCTS[product].version };
  }

  /** Refuses any other server than an empty one of the launcher, since it is going to be wiped. */
  static async at(url: string, product: ProductName): Promise<RealNode> {
    const node = new RealNode(url, product);
    const root = await node.get('/');
    const isOurs = valueAt(root, 'cluster_name') === 'integTest' && valueAt(root, 'name') === 'node-0';
    if (!isOurs || valueAt(root, 'version', 'number') !== node.description.version)
      throw new Error(`${url} is not the launcher's ${product}.`);
    const held = (await node.indices()).filter((name) => !name.startsWith('.'));
    if (held.length > 0) throw new Error(`${url} is not empty: it has ${held.join(', ')}.`);
    return node;
  }

  async send({ method, path, headers, body }: TargetRequest): Promise<TargetResponse> {
    if (method !== 'GET') this.written.add(path);
    const length = body === undefined ? {} : { 'content-length': Buffer.byteLength(body) };
    const signal = AbortSignal.timeout(120_000);
    const outgoing = request(this.url, { method, path, headers: { ...headers, ...length }, agent: this.agent, signal });
    const [response] = (await once(outgoing.end(body), 'response')) as [IncomingMessage];
    return {
      status: response.statusCode ?? 0,
      contentType: response.headers['content-type'],
      warnings: response.headersDistinct.warning ?? [],
      body: await text(response),
    };
  }

  async reset(): Promise<void> {
    const paths = [...this.written];
    const under = (api: string): string[] => paths.filter((path) => path.startsWith(`/${api}`));
    if (under('_cluster/settings').length > 0) {
      const body = JSON.stringify({ persistent: { '*': null }, transient: { '*': null } });
      await this.send({
        method: 'PUT',
        path: '/_cluster/settings',
        body,
        headers: { 'content-type': 'application/json' },
      });
    }
    if (under('_index_template').length > 0) await this.remove('/_data_stream/*');
    const indices = await this.indices();
    if (indices.length > 0) await this.removeIndices(indices.map(encodeURIComponent).join(','));
    for (const api of REMOVED_BY_WILDCARD) if (under(api).length > 0) await this.remove(`/${api}/*`);
    // A repository's files outlive it, so its snapshots go first.
    for (const path of under('_snapshot/').reverse()) await this.remove(path.split('?')[0]);
    for (const path of under('_scripts/')) await this.remove(path.split('?')[0]);
    this.written = new Set();
  }

  private async removeIndices(names: string): Promise<void> {
    if ((await this.remove(`/${names}`)) < 300) return;
    const body = JSON.stringify({ 'index.blocks.read_only': false, 'index.blocks.metadata': false });
    await this.send({
      method: 'PUT',
      path: `/${names}/_settings`,
      body,
      headers: { 'content-type': 'application/json' },
    });
    if ((await this.remove(`/${names}`)) >= 300) throw new Error(`${this.url} could not be emptied of ${names}.`);
  }

  private async remove(path: string): Promise<number> {
    return (await this.send({ method: 'DELETE', path })).status;
  }

  private async get(path: string): Promise<Value> {
    return parseJsonText((await this.send({ method: 'GET', path })).body);
  }

  private async indices(): Promise<string[]> {
    const state = await this.get('/_cluster/state/metadata?filter_path=metadata.indices.*.state');
    const indices = valueAt(state, 'metadata', 'indices');
    return isRecord(indices) ? Object.keys(indices) : [];
  }
}
