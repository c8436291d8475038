import { readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { isInside, statOf } from './paths.js';
import { readTextFile } from './text-file.js';

/** All that extraction sees of the world. Paths are relative to the config's folder, with `/`. */
export interface FileSource {
  /** `undefined` if there is no such file. One that is no text is a `PageError`. */
  read(path: string): string | undefined;
  /** The names in a folder, or `undefined` if there is no such folder. */
  list(folder: string): string[] | undefined;
  /** Whether a link on the way leads out of the config's folder. */
  leadsOutside?(path: string): boolean;
}

export function filesOnDisk(root: string): FileSource {
  return {
    read: (path) => (statOf(resolve(root, path)) ? readTextFile(resolve(root, path)).text : undefined),
    list: (folder) => (statOf(resolve(root, folder))?.isDirectory() ? readdirSync(resolve(root, folder)) : undefined),
    leadsOutside: (path) =>
      statOf(resolve(root, path)) !== undefined && !isInside(realpathSync(root), realpathSync(resolve(root, path))),
  };
}

/** Texts by their paths, which hide those of `beneath`: an editor's unsaved buffers, or a test's whole world. */
export function filesInMemory(texts: Readonly<Record<string, string>>, beneath?: FileSource): FileSource {
  return {
    read: (path) => (Object.hasOwn(texts, path) ? texts[path] : beneath?.read(path)),
    list(folder) {
      const prefix = folder === '.' ? '' : `${folder}/`;
      const own = Object.keys(texts).flatMap((path) =>
        path.startsWith(prefix) ? path.slice(prefix.length).split('/')[0] : [],
      );
      const others = beneath?.list(folder);
      return own.length > 0 ? [...new Set([...own, ...(others ?? [])])] : others;
    },
    leadsOutside: (path) => beneath?.leadsOutside?.(path) ?? false,
  };
}
