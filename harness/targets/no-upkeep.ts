import type { Upkeep } from './upkeep.js';

/** For a server of which nothing is known: it is asked nothing, and nothing is removed from it. */
export const noUpkeep: Upkeep = {
  unreadiness: (client) => client.connect(),
  ping: (client, timeoutSeconds) => client.connect(timeoutSeconds),
  describe: async () => ({}),
  guard: async () => async () => undefined,
  keep: (client, description) => ({
    description,
    send: (request) => client.send(request),
    reset: async () => undefined,
    interference: async () => undefined,
    leftovers: async () => [],
  }),
};
