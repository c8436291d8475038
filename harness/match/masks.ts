import { type Path, splitPath } from './stash.js';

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

/** Tells whether a path is one that the pattern names, or lies below one. */
export function subtreeMatcher(pattern: string): (path: Path) => boolean {
  const expression = new RegExp(`^${splitPath(pattern).map(keyPattern).join('')}(?:$|${SEPARATOR})`);
  return (path) => expression.test(SEPARATOR + path.join(SEPARATOR));
}

/**
 * Paths in which `*` is any part of one key and `**` any number of keys, each with or without an API before it.
 * The last that matches decides, and one that starts with `!` spares its place.
 */
export class Masks {
  private readonly masks: { api?: string; pattern: RegExp; spares: boolean }[];

  constructor(masks: readonly string[]) {
    this.masks = masks.map((mask) => {
      const [path, api] = mask.trim().replace(/^!/, '').split(/\s+/).reverse();
      return {
        api,
        pattern: new RegExp(`^${splitPath(path).map(keyPattern).join('')}$`),
        spares: mask.trim().startsWith('!'),
      };
    });
  }

  hides(api: string, path: Path): boolean {
    const joined = path.length === 0 ? '' : SEPARATOR + path.join(SEPARATOR);
    const last = this.masks.findLast(
      (mask) => (mask.api === undefined || mask.api === api) && mask.pattern.test(joined),
    );
    return last?.spares === false;
  }
}
