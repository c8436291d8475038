import { once } from 'node:events';
import { type AddressInfo, type Socket, connect, createServer } from 'node:net';
import type { Product } from './products.js';

const FIRST_JDK_WITHOUT_SECURITY_MANAGER = 24;

/** What runs a program where the only network is a loopback of its own. It needs no privilege. */
export const IN_NAMESPACE = ['unshare', '--user', '--map-root-user', '--net'];

export function needsNamespace({ jdk }: Product): boolean {
  return jdk >= FIRST_JDK_WITHOUT_SECURITY_MANAGER;
}

export interface Bridge {
  port: number;
  close(): void;
}

/** Passes each connection to a port of 127.0.0.1 on to a Unix socket, which reaches into the namespace. */
export async function openBridge(port: number, socketPath: string): Promise<Bridge> {
  const callers = new Set<Socket>();
  const server = createServer({ noDelay: true }, (caller) => {
    const node = connect(socketPath);
    callers.add(caller);
    caller.pipe(node).pipe(caller);
    node.on('error', () => caller.destroy());
    caller.on('error', () => node.destroy());
    caller.on('close', () => {
      callers.delete(caller);
      node.destroy();
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    close(): void {
      server.close();
      for (const caller of callers) caller.destroy();
    },
  };
}
