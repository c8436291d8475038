import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** The requests that `use` sends to `url`, by way of a proxy on 127.0.0.1. */
export async function recordRequests(url: string, use: (proxyUrl: string) => Promise<unknown>): Promise<object[]> {
  const recorded: object[] = [];
  const proxy = createServer(async (incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const body = await text(incoming);
    recorded.push({ method, path, headers, body });
    request(url, { method, path, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers)),
    )
      .on('error', () => outgoing.destroy())
      .end(body);
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  await use(`http://127.0.0.1:${(proxy.address() as AddressInfo).port}`).finally(() => proxy.close());
  return recorded;
}
