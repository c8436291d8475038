import { valueAt } from '../../../reports/json-text.js';
import type { HttpClient } from '../../targets/http-client.js';
import { readJson, textsOf } from './upkeep/call.js';
import { keyed } from './upkeep/kinds.js';

/**
 * Tells whether a node lacks a module. Only a node that lists Netty, its own transport, is believed: an engine that
 * merely imitates the API lists nothing, and must not be excused for that.
 */
export async function moduleGaps(client: HttpClient): Promise<(module: string) => boolean> {
  const { body } = await client.send({ method: 'GET', path: '/_nodes/plugins' });
  const nodes = [...keyed(valueAt(readJson(body), 'nodes')).values()];
  const names = nodes
    .flatMap((node) => ['modules', 'plugins'].flatMap((key) => [valueAt(node, key) ?? []].flat()))
    .flatMap((entry) => textsOf(valueAt(entry, 'name')))
    .map((name) => name.toLowerCase());
  if (!names.some((name) => name.includes('netty'))) return () => false;
  // A module on the class path goes by its class, as `CommonAnalysisPlugin` for analysis-common.
  const wordsOf = (module: string): string[] => module.replace(/^lang-/, '').split('-');
  return (module) => !names.some((name) => wordsOf(module).every((word) => name.includes(word)));
}
