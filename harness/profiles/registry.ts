import { elasticsearch } from './elasticsearch/profile.js';
import type { Profile } from './profile.js';

const PROFILES: ReadonlyMap<string, Profile> = new Map([['elasticsearch', elasticsearch]]);

export const PROFILE_NAMES = [...PROFILES.keys()];

/** The profile of a target, or of the pages that are read for it. */
export function profileOf({ profile = 'elasticsearch' }: { profile?: string }): Profile {
  const found = PROFILES.get(profile);
  if (!found) throw new Error(`there is no profile "${profile}"`);
  return found;
}
