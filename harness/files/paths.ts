import { type Stats, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';

/** With `/` on every system. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

export function isInside(folder: string, path: string): boolean {
  const below = relative(folder, path);
  return below !== '..' && !below.startsWith(`..${sep}`) && !isAbsolute(below);
}

/** `undefined` for what is missing, and for a link that is broken or loops. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Every file below `folder`, hidden folders and packages apart. A folder that links reach twice is read once. */
export function filesBelow(folder: string): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  // Links wait their turn, so that a page is found under its real name if it has one here.
  const waiting = [folder];
  const visit = (current: string): void => {
    const real = realpathSync(current);
    if (visited.has(real)) return;
    visited.add(real);
    for (const entry of readdirSync(current, { withFileTypes: true })) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(current, entry.name);
      const linked = entry.isSymbolicLink() ? statOf(path) : undefined;
      if (entry.isDirectory()) visit(path);
      else if (linked?.isDirectory()) waiting.push(path);
      else if (entry.isFile() || linked?.isFile()) files.push(path);
    }
  };
  for (const next of waiting) visit(next);
  return files;
}
