import { expect } from 'chai';
import { mockServer, sendJson } from '../mock-server.js';
import { request, workspace } from '../workspace.js';

const REMOTE = [
  'PUT /_cluster/settings\n{"persistent":{"cluster":{"remote":{"other":{"seeds":["other.invalid:9300"]}}}}}',
  'PUT /_cluster/settings\n{"transient":{"cluster.remote.other.proxy_address":"other.invalid:9300"}}',
  'POST /_reindex\n{"source":{"remote":{"host":"http://other.invalid:9200"},"index":"a"},"dest":{"index":"b"}}',
  'PUT /_snapshot/r\n{"type":"url","settings":{"url":"https://other.invalid/backups"}}',
  'PUT /_snapshot/r\n{"type":"s3","settings":{"bucket":"b"}}',
  'PUT /_snapshot/r\n{"type":"source","settings":{"delegate_type":"gcs"}}',
  'POST /_plugins/_ml/connectors/_create\n{"name":"c"}',
  'PUT /_connector/c\n{}',
  'PUT /_inference/text_embedding/e\n{"service":"openai"}',
  'PUT /copy/_ccr/follow\n{"remote_cluster":"other"}',
  'PUT /_watcher/watch/w\n{"actions":{"a":{"webhook":{"host":"other.invalid"}}}}',
];
const OUTAGES = [
  'POST /_shutdown',
  'POST /_cluster/voting_config_exclusions?node_names=n',
  'PUT /_nodes/n/shutdown\n{"type":"remove"}',
  'PUT /_cluster/decommission/awareness/zone/a',
  'PUT /_cluster/settings\n{"persistent":{"cluster.blocks.read_only":true}}',
];
const HARMLESS = [
  'PUT /_snapshot/r\n{"type":"fs","settings":{"location":"here"}}',
  'PUT /_cluster/settings\n{"persistent":{"cluster.remote.other.seeds":null}}',
  'PUT /notes/_doc/1\n{"source":{"remote":{"host":"text"}}}',
];

/** For each request, whether the server hears it. The mock refuses every write, so it contacts nobody. */
async function sent(requests: string[], pageOf: (text: string) => [string, string], ...flags: string[]) {
  const { url, heard } = await mockServer(({ method }, reply) => method !== 'GET' && sendJson(reply, 403, {}));
  const pages = requests.map(pageOf).map(([extension, page], at) => [`page${at}.${extension}`, page]);
  await workspace(Object.fromEntries(pages)).cli(['run', '--infer', '--target', url, ...flags]);
  return requests.map((text) => heard.some(({ method, path, body }) => `${method} ${path}\n${body}`.trim() === text));
}

const unmarked = (text: string): [string, string] => [
  'md',
  `\`\`\`json\n${text}\n\`\`\`\n\nThen:\n\n\`\`\`json\nGET /_search\n\`\`\`\n`,
];
const all = (requests: string[], value: boolean) => requests.map(() => value);

describe('an inferred request', () => {
  it('that makes the server contact another host is sent only under --allow-remote', async () => {
    expect(await sent(REMOTE, unmarked)).to.deep.equal(all(REMOTE, false));
    expect(await sent(REMOTE, unmarked, '--allow-remote')).to.deep.equal(all(REMOTE, true));
  });

  it('that takes the cluster down is never sent', async () => {
    expect(await sent(OUTAGES, unmarked, '--allow-remote')).to.deep.equal(all(OUTAGES, false));
  });

  it('that only looks like those is sent', async () => {
    expect(await sent(HARMLESS, unmarked)).to.deep.equal(all(HARMLESS, true));
  });

  it('is sent whatever it does, once a marker asks for it', async () => {
    const requests = [REMOTE[2], OUTAGES[0]];
    expect(await sent(requests, (text) => ['adoc', request(text, 'TEST[catch:forbidden]')])).to.deep.equal([
      true,
      true,
    ]);
  });
});
