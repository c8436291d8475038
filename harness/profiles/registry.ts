import type { Config } from '../config/config.js';
import { UsageError } from '../errors.js';
import { suggestion } from '../suggestion.js';
import { elasticsearch } from './elasticsearch/profile.js';
import { http } from './http.js';
import type { Profile } from './profile.js';

const PROFILES: ReadonlyMap<string, Profile> = new Map(Object.entries({ elasticsearch, http }));
const DEFAULT_PROFILE = 'elasticsearch';

/** The profile of a target, or of the pages that are read for it. */
export function profileOf({ profile = DEFAULT_PROFILE }: { profile?: string }): Profile {
  const found = PROFILES.get(profile);
  if (!found) throw new UsageError(`There is no profile "${profile}". ${suggestion(profile, PROFILES.keys())}`);
  return found;
}

/** Refuses a target whose profile is unknown, or has no use for one of its keys. */
export function checkProfiles({ targets = {}, problemAt = (_path, message) => message }: Config): void {
  for (const [name, target] of Object.entries(targets)) {
    const { profile = DEFAULT_PROFILE } = target;
    const objections = PROFILES.get(profile)?.objections(target) ?? {
      profile: `unknown profile. ${suggestion(profile, PROFILES.keys())}`,
    };
    for (const [key, reason] of Object.entries(objections))
      if (reason) throw new UsageError(problemAt(['targets', name, ...key.split('.')], reason));
  }
}

/** The profile that pages are read with: that of their target, or without one the profile that all named targets share. */
export function profileNameFor({ targets = {} }: Config, target: string | undefined): string {
  const asked = Object.entries(targets).filter(([name]) => target === undefined || name === target);
  const [name = DEFAULT_PROFILE, other] = new Set(asked.map(([, { profile = DEFAULT_PROFILE }]) => profile));
  return other === undefined ? name : DEFAULT_PROFILE;
}
