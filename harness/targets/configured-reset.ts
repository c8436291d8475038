import type { Leftover, TargetDescription } from '../../reports/result.js';
import { shorten } from '../../reports/text.js';
import { TransportError, UsageError, messageOf } from '../errors.js';
import type { HttpClient } from './http-client.js';
import { noUpkeep } from './no-upkeep.js';
import { runResetCommand } from './reset-command.js';
import type { HttpSpec, Reset, TargetRequest, TargetResponse } from './target.js';
import type { ServerTarget, Upkeep } from './upkeep.js';

type ResetAction = Exclude<Reset, 'none'>;

/** A server that its own request or program empties. */
class ResettingServer implements ServerTarget {
  private isUsed = true;
  private isWritten = false;
  private hasBeenReset = false;
  /** What it held after the first reset, which may put data there on purpose. */
  private heldAtFirst?: string;
  /** What it held after the latest reset that had something to undo. */
  private held?: string;

  constructor(
    private readonly client: HttpClient,
    readonly description: TargetDescription,
    private readonly action: ResetAction,
    private readonly upkeep: Upkeep,
  ) {}

  send(request: TargetRequest): Promise<TargetResponse> {
    this.isUsed = true;
    this.isWritten ||= request.method !== 'GET' && request.method !== 'HEAD';
    return this.client.send(request);
  }

  async reset(): Promise<void> {
    if (!this.isUsed) return;
    try {
      await this.perform();
    } catch (error) {
      if (!(error instanceof TransportError)) throw error;
      throw new TransportError(`the target could not be reset: ${error.message}`);
    }
    if (this.isWritten || !this.hasBeenReset) this.held = (await this.upkeep.holdings?.(this.client))?.summary;
    if (!this.hasBeenReset) this.heldAtFirst = this.held;
    [this.isUsed, this.isWritten, this.hasBeenReset] = [false, false, true];
  }

  /** A reset that reports success and does nothing would otherwise look like a wrong page. */
  async interference(): Promise<string | undefined> {
    return this.held === undefined || this.held === this.heldAtFirst ? undefined : `the reset leaves ${this.held}`;
  }

  async leftovers(isReachable: boolean): Promise<Omit<Leftover, 'url'>[]> {
    if (!this.isUsed || !this.hasBeenReset) return [];
    const reason = isReachable ? await this.reset().catch(messageOf) : 'the server stopped answering';
    return reason ? [{ thing: 'data of the last scenario', isOwn: true, reason }] : [];
  }

  private async perform(): Promise<void> {
    const { client, action } = this;
    if ('command' in action) {
      await runResetCommand(action, client.url, client.timeoutSeconds);
      // The program may have restarted the server, and with it ended the connections that are kept alive.
      return client.close();
    }
    const { method, path, body } = action.request;
    const headers = body === undefined ? undefined : { 'content-type': 'application/json' };
    const answer = await client.send({ method, path, body, headers, delivery: 'as-is' });
    if (answer.status >= 300)
      throw new TransportError(
        `${method} ${path} answered ${answer.status} ${shorten(answer.body.trim(), 300)}`.trim(),
      );
  }
}

function resetting(upkeep: Upkeep, action: ResetAction): Upkeep {
  return {
    ...upkeep,
    async guard(client, allowWipe) {
      const held = allowWipe ? undefined : await upkeep.holdings?.(client);
      if (!held) return async () => undefined;
      throw new UsageError(
        `${client.url} already holds ${held.summary}, which its reset may delete. Use an empty target, or pass --allow-wipe.`,
      );
    },
    keep: (client, description) => new ResettingServer(client, description, action, upkeep),
  };
}

/** Nothing is removed. What the server held before the run, the profile still keeps pages from changing. */
function neverResetting(upkeep: Upkeep): Upkeep {
  return {
    ...upkeep,
    async guard(client, allowWipe) {
      const held = allowWipe ? undefined : await upkeep.holdings?.(client);
      return async () => held?.premises;
    },
    keep(client, description, premises) {
      const plain = noUpkeep.keep(client, description, undefined);
      // On its way to a worker, `undefined` in a list becomes `null`.
      const guarded = premises == null ? plain : upkeep.keep(client, description, premises);
      return { ...plain, send: (request) => guarded.send(request) };
    },
  };
}

/** A profile's upkeep, with the target's own `reset` in the place of the profile's. */
export function upkeepFor({ reset }: HttpSpec, upkeep: Upkeep): Upkeep {
  if (reset === undefined) return upkeep;
  return reset === 'none' ? neverResetting(upkeep) : resetting(upkeep, reset);
}
