import { isRecord } from '../../../../reports/json-text.js';
import type { Ask, TargetTable } from '../../../infer/inference-rules.js';
import type { Exchange } from '../../../session/conversation.js';
import { apiName } from '../api-name.js';

/** The columns that follow from what a page did. The other `_cat` APIs describe the machine, and only their headings are compared. */
const STEADY_COLUMNS: Record<string, RegExp> = {
  '_cat/indices': /^(index|i|idx|status|s|pri|p|docs\.count|dc|docsCount)$/,
  '_cat/count': /^(count|dc|docs\.count|docsCount)$/,
  '_cat/aliases': /./,
  '_cat/templates': /./,
  '_cat/repositories': /./,
  '_cat/snapshots': /^(id|snapshot|status|s|indices|i|failed_shards|fs)$/,
};

export function steadyColumns(api: string): RegExp | undefined {
  return Object.hasOwn(STEADY_COLUMNS, api) ? STEADY_COLUMNS[api] : undefined;
}

/** Text cannot show where an empty cell is, so the cells are asked for again as JSON. */
export async function catTable(exchange: Exchange, ask: Ask): Promise<TargetTable | undefined> {
  const { request, text } = exchange;
  if (/[?&]help\b/.test(request.path)) return undefined;
  const withParameter = (parameter: string): Promise<Exchange> =>
    ask({ ...request, path: `${request.path}${request.path.includes('?') ? '&' : '?'}${parameter}` });
  const { body } = /[?&]format=json/.test(request.path) ? exchange : await withParameter('format=json');
  if (!Array.isArray(body)) return undefined;
  const rows = body.filter(isRecord);
  const heading = async (): Promise<string> =>
    /[?&]v(=true|=)?(&|$)/.test(request.path) ? text : (await withParameter('v=true')).text;
  const columns = rows.length > 0 ? Object.keys(rows[0]) : ((await heading()).split('\n')[0].match(/\S+/g) ?? []);
  const steady = steadyColumns(apiName(request.path));
  return {
    columns,
    // Which system indices there are is up to the server.
    rows: rows
      .filter(({ index }) => !/^\.(?!ds-)/.test(String(index)))
      .map((row) => columns.map((name) => String(row[name] ?? ''))),
    steady: columns.filter((name) => steady?.test(name)),
    isSorted: /[?&]s=/.test(request.path),
  };
}
