import { isRecord, valueAt } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';
import { shorten } from '../../../reports/text.js';
import type { Exchange } from '../../session/conversation.js';
import type { Rejection, RejectionRules } from '../../session/notices.js';
import { parseJsonNodes } from '../../snippets/json-nodes.js';
import { entryOf, itemsOf } from '../../snippets/value-node.js';
import { errorSummary } from './errors.js';

interface ItemApi {
  path: RegExp;
  /** The key of the response that lists the items. */
  list: string;
  noun: string;
  errorOf(item: Value): Value | undefined;
  /** The line of the body at which each item starts. */
  bodyLines(body: string, items: readonly Value[]): number[];
}

function bulkLines(_body: string, items: readonly Value[]): number[] {
  let line = 0;
  return items.map((item) => {
    const start = line;
    line += valueAt(item, 'delete') === undefined ? 2 : 1;
    return start;
  });
}

function linesOfList(...keys: string[]): ItemApi['bodyLines'] {
  return (body) => {
    try {
      const root = parseJsonNodes(body, { loose: true });
      let [line, counted] = [0, 0];
      return keys
        .flatMap((key) => itemsOf(entryOf(root, key)))
        .map(({ start }) => {
          line += body.slice(counted, start).split('\n').length - 1;
          counted = start;
          return line;
        });
    } catch {
      return [];
    }
  };
}

const ownError = (item: Value): Value | undefined => valueAt(item, 'error');

const APIS: ItemApi[] = [
  {
    path: /\/_bulk$/,
    list: 'items',
    noun: 'action',
    errorOf: (item) => (isRecord(item) ? valueAt(Object.values(item)[0], 'error') : undefined),
    bodyLines: bulkLines,
  },
  {
    path: /\/_m(get|termvectors)$/,
    list: 'docs',
    noun: 'document',
    errorOf: ownError,
    bodyLines: linesOfList('docs', 'ids'),
  },
  {
    path: /\/_msearch(\/template)?$/,
    list: 'responses',
    noun: 'search',
    errorOf: ownError,
    bodyLines: (_body, items) => items.map((_item, at) => 2 * at + 1),
  },
  {
    path: /^\/_ingest\/.*_simulate$/,
    list: 'docs',
    noun: 'document',
    // A verbose answer also lists errors that `on_failure` went on from, so only the last processor's counts.
    errorOf: (item) =>
      ownError(item) ??
      valueAt(item, 'doc', 'error') ??
      valueAt([valueAt(item, 'processor_results') ?? []].flat().at(-1), 'error'),
    bodyLines: linesOfList('docs'),
  },
  {
    path: /^\/_aliases$/,
    list: 'action_results',
    noun: 'action',
    errorOf: ownError,
    bodyLines: linesOfList('actions'),
  },
  {
    path: /\/_(reindex|update_by_query|delete_by_query)$/,
    list: 'failures',
    noun: 'document',
    errorOf: (item) => valueAt(item, 'cause') ?? valueAt(item, 'reason'),
    bodyLines: () => [],
  },
];

function rejectionsOf({ request, body }: Exchange): Rejection[] {
  const [path, query = ''] = request.path.split('?');
  const api = APIS.find((candidate) => candidate.path.test(path.replace(/\/$/, '')));
  if (!api) return [];
  const items = [valueAt(body, api.list) ?? []].flat();
  const errors = items.map((item) => api.errorOf(item));
  if (errors.every((error) => error == null))
    return valueAt(body, 'errors') === true ? [{ message: 'the server rejects some of its items' }] : [];
  // A filter may have dropped the items that succeeded, so the rest cannot be counted off.
  const lines = query.includes('filter_path') ? [] : api.bodyLines(request.body ?? '', items);
  return errors.flatMap((error, at): Rejection[] => {
    if (error == null) return [];
    const subject = lines[at] === undefined ? 'an item' : `${api.noun} ${at + 1}`;
    const reason = shorten(errorSummary({ body: { error }, text: '' }), 300);
    return [{ bodyLine: lines[at], message: `the server rejects ${subject}: ${reason}` }];
  });
}

export const rejectedItems: RejectionRules = {
  of: rejectionsOf,
  areShownBy: (text) =>
    /"?\berror"?\s*:|"errors"\s*:\s*true|"failures"\s*:\s*\[\s*\{/.test(text) ||
    /^([^\s{]*\.)?(errors?|status|failures)(\.|$)/.test(text),
};
