import type { PageRequest } from '../snippets/request-block.js';
import type { BlockContext } from './block-runner.js';
import { Skipped } from './verdicts.js';

/** Nobody vouches for a request without a marker, so it must not reach beyond the server or bring it down. */
export function skipIfHazardous(request: PageRequest, { server, allowRemote }: BlockContext): void {
  const hazard = server.hazardOf?.(request, allowRemote ?? false);
  if (hazard) throw new Skipped(`at line ${request.line}, ${hazard}`);
}
