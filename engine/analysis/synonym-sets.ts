/** A state slot: the rules of each set, by their ids. */
export const synonymSets = (): Map<string, Map<string, string>> => new Map();
