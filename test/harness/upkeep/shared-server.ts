import http from 'node:http';
import { serverClient } from '../../oracle/oracle.js';
import { type Heard, type Interceptor, mockServer } from '../mock-server.js';
import { workspace } from '../workspace.js';

function forward(upstream: string, { method, path, headers, body }: Heard, reply: http.ServerResponse) {
  const outgoing = http.request(upstream, { method, path, headers, agent: false }, (answer) =>
    answer.pipe(reply.writeHead(answer.statusCode!, answer.headers)),
  );
  outgoing.on('error', () => reply.destroy()).end(body);
  return true;
}

const LISTINGS = [
  '_template',
  '_index_template',
  '_component_template',
  '_ingest/pipeline',
  '_search/pipeline',
  '_snapshot',
];

/** A server as another client sees it, and runs of docproof on it through a proxy that can misbehave. */
export function sharedServer(upstream: string) {
  const { send, ok } = serverClient(upstream);

  async function run(page: string, intercept: Interceptor = () => false, ...flags: string[]) {
    const proxy = await mockServer(
      async (heard, reply, ask) => (await intercept(heard, reply, ask)) || forward(upstream, heard, reply),
    );
    const project = workspace({ 'page.adoc': page });
    const { status, stdout, stderr } = await project.cli([
      'run',
      '--target',
      proxy.url,
      '--report',
      'terminal',
      '--report',
      'json=out.json',
      ...flags,
    ]);
    const result = status === 2 ? { scenarios: [] } : JSON.parse(project.read('out.json'));
    const statuses = result.scenarios.map((scenario: any) => scenario.status);
    return { status, stdout, stderr, statuses, heard: proxy.heard, ...result };
  }

  /** All that the server holds, by name. */
  async function holdings() {
    const listed = [];
    for (const path of ['_all/_alias?expand_wildcards=all', '_cluster/settings', ...LISTINGS]) {
      const { status, body } = await send(`GET /${path}`);
      listed.push(status === 200 ? body : {});
    }
    return listed;
  }

  return { send, ok, run, holdings, url: upstream };
}

export type SharedServer = ReturnType<typeof sharedServer>;
