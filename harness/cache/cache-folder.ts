import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

export type Environment = Readonly<Record<string, string | undefined>>;

function systemFolder({ XDG_CACHE_HOME, LOCALAPPDATA, HOME }: Environment): string {
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(HOME || homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

/** Always a folder of our own, inside the one that is named. `undefined` if the cache is off, or has no place. */
export function cacheFolder(env: Environment, cwd: string): string | undefined {
  if (env.DOCPROOF_NO_CACHE) return undefined;
  if (env.DOCPROOF_CACHE_DIR) return resolve(cwd, env.DOCPROOF_CACHE_DIR, 'docproof');
  try {
    const folder = join(systemFolder(env), 'docproof');
    return isAbsolute(folder) ? folder : undefined;
  } catch {
    // A container's user may have no home.
    return undefined;
  }
}
