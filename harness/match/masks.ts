import { type Path, splitPath } from './stash.js';
import { DEFAULT_MASKS } from '../profiles/elasticsearch/default-masks.js';

// Joins keys, which may themselves hold dots.
const SEPARATOR = '\u001f';

function keyPattern(key: string): string {
  if (key === '**') return `(?:${SEPARATOR}[^${SEPARATOR}]*)*`;
  return (
    SEPARATOR +
    key
      .split('*')
      .map((text) => text.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'))
      .join(`[^${SEPARATOR}]*`)
  );
}

/** The default masks and a config's own. */
export class Masks {
  private readonly masks: { api?: string; pattern: RegExp }[];

  constructor(extra: readonly string[] = []) {
    this.masks = [...DEFAULT_MASKS, ...extra].map((mask) => {
      const [path, api] = mask.trim().split(/\s+/).reverse();
      return { api, pattern: new RegExp(`^${splitPath(path).map(keyPattern).join('')}$`) };
    });
  }

  hides(api: string, path: Path): boolean {
    const joined = SEPARATOR + path.join(SEPARATOR);
    return this.masks.some((mask) => (mask.api === undefined || mask.api === api) && mask.pattern.test(joined));
  }
}
