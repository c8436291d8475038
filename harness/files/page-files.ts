import { posix, resolve } from 'node:path';
import type { FileSource } from './file-source.js';
import { relativePath } from './paths.js';

/** Something besides its own text and settings whose change can change a page's scenarios or their outcomes. */
export interface Dependency {
  /** Relative to the config's folder. */
  path: string;
  /** `folder` stands for all below it. `missing` is a file that was looked for, and would count if it were there. */
  kind: 'file' | 'folder' | 'missing';
}

/** The files as one page sees them. Whatever it asks for becomes a dependency. */
export class PageFiles {
  private readonly asked = new Map<string, Dependency['kind']>();

  constructor(
    readonly source: FileSource,
    private readonly root: string,
  ) {}

  get dependencies(): Dependency[] {
    return [...this.asked.keys()].sort().map((path) => ({ path, kind: this.asked.get(path) ?? 'file' }));
  }

  /** The one spelling of a path that is absolute, or relative to the config's folder. */
  normalize(path: string): string {
    return relativePath(this.root, resolve(this.root, path)) || '.';
  }

  /** A page reads nothing outside the config's folder. */
  allows(path: string): boolean {
    const file = this.normalize(path);
    // By name first, so that the answer does not tell whether a file outside exists.
    if (/^(\.\.(\/|$)|[A-Za-z]:)/.test(file)) return false;
    if (!this.source.leadsOutside?.(file)) return true;
    this.asked.set(file, 'file');
    return false;
  }

  /** For paths that a page names. Throws if the file is there and cannot be had. */
  read(path: string): string | undefined {
    if (!this.allows(path)) throw new Error("It is outside the config's folder, and a page reads nothing there.");
    const file = this.normalize(path);
    this.asked.set(file, 'file');
    const text = this.source.read(file);
    if (text === undefined) this.asked.set(file, 'missing');
    return text;
  }

  /** For a file that is read when the scenario runs. The name must match in case, on every system. */
  has(path: string): boolean {
    const file = this.normalize(path);
    const exists = this.source.list(posix.dirname(file))?.includes(posix.basename(file)) ?? false;
    this.asked.set(file, exists ? 'file' : 'missing');
    return exists;
  }

  list(folder: string): string[] {
    this.dependOnFolder(folder);
    return this.source.list(this.normalize(folder)) ?? [];
  }

  dependOnFolder(folder: string): void {
    this.asked.set(this.normalize(folder), 'folder');
  }
}
