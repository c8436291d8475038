import { posix } from 'node:path';
import { parseDocument } from 'yaml';
import { PageError } from '../errors.js';
import { foldersAbove } from './includes.js';
import type { PageContext } from './page.js';

/** Every scalar is its text, so that `3.10` stays `3.10`. What is not YAML gives nothing: it is the generator's to judge. */
export function looseYaml(text: string): unknown {
  try {
    return parseDocument(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' }).toJS();
  } catch {
    return undefined;
  }
}

export function memberAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce(
    (parent, key) =>
      typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
        ? (parent as Record<string, unknown>)[key]
        : undefined,
    data,
  );
}

/** A value that can stand inside a line. */
export function textAt(data: unknown, path: readonly string[]): string | undefined {
  const value = memberAt(data, path);
  return typeof value === 'string' && !value.trimEnd().includes('\n') ? value.trimEnd() : undefined;
}

/** The site generator's own config files, each the nearest of its name above the page. Read only when asked for. */
export class SiteConfig {
  private readonly known = new Map<string, unknown>();

  constructor(private readonly context: PageContext) {}

  get(name: string): unknown {
    if (!this.known.has(name)) this.known.set(name, this.find(name));
    return this.known.get(name);
  }

  private find(name: string): unknown {
    const { files, findings } = this.context;
    for (const folder of foldersAbove(findings.file)) {
      const path = posix.join(folder, name);
      try {
        const text = files.allows(path) ? files.read(path) : undefined;
        if (text !== undefined) return looseYaml(text) ?? {};
      } catch (error) {
        if (!(error instanceof PageError)) throw error;
      }
    }
    return undefined;
  }
}
