import type { Leftover, TargetDescription } from '../../reports/result.js';
import type { HttpClient } from './http-client.js';
import type { Target } from './target.js';

/** A target that others may use too, and that outlasts the run. */
export interface ServerTarget extends Target {
  /** What, other than the page, can explain a difference in the scenario under way. */
  interference(): Promise<string | undefined>;
  /** Tries the reset one last time, and lists what the server has that it did not have before the run. */
  leftovers(isReachable: boolean): Promise<Omit<Leftover, 'url'>[]>;
}

/** The part of a profile that looks after a server. `Premises` is plain data, so that it can be handed to Cucumber's workers. */
export interface Upkeep<Premises = unknown> {
  /** Why a server that answers is not ready yet. */
  unreadiness(client: HttpClient): Promise<string | undefined>;
  /** Throws if the server has stopped answering. */
  ping(client: HttpClient, timeoutSeconds: number): Promise<unknown>;
  /** With `actsAs`, as that release. */
  describe(client: HttpClient, actsAs?: string): Promise<Omit<TargetDescription, 'name' | 'url'>>;
  /** Refuses a server that must not be used, and only reads. The function that it gives clears the way for the run. */
  guard(client: HttpClient, allowWipe: boolean): Promise<() => Promise<Premises>>;
  /** For a target with its own `reset`: what the server is seen to hold, and the premises that keep pages off it. */
  holdings?(client: HttpClient): Promise<{ summary: string; premises: Premises } | undefined>;
  keep(client: HttpClient, description: TargetDescription, premises: Premises): ServerTarget;
}
