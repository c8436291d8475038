import { readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { EngineError, illegalArgument, unsupported } from '../errors.js';
import type { Node } from '../node/node.js';

const MAX_FILE_BYTES = 32 * 1024 * 1024;

function isBelow(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/**
 * The real location of a file or folder that a setting names. `undefined` if it is missing or lies outside
 * `configDir` once links are followed: the two look the same, so that a page cannot probe the machine.
 */
function locateConfigFile(node: Node, path: string, setting: string): string | undefined {
  // The real server may well have the file, so the page is not at fault.
  if (node.configDir === undefined) throw unsupported(`reading [${setting}] without engine.configDir`);
  try {
    const root = realpathSync(node.configDir);
    const location = realpathSync(resolve(root, path));
    return isBelow(root, location) ? location : undefined;
  } catch {
    return undefined;
  }
}

/** The names in a folder. None, if there is no such folder. */
export function listConfigFolder(node: Node, path: string, setting: string): string[] {
  const location = locateConfigFile(node, path, setting);
  return location !== undefined && statSync(location).isDirectory() ? readdirSync(location).sort() : [];
}

export function readConfigBytes(node: Node, path: string, setting: string): Buffer {
  const location = locateConfigFile(node, path, setting);
  const stats = location === undefined ? undefined : statSync(location);
  if (location === undefined || !stats?.isFile()) {
    const causedBy = new EngineError(400, 'no_such_file_exception', path);
    throw illegalArgument(`IOException while reading ${setting}: ${path}`, causedBy);
  }
  if (stats.size > MAX_FILE_BYTES) throw unsupported(`a file of more than ${MAX_FILE_BYTES} bytes in [${setting}]`);
  return readFileSync(location);
}

export function readConfigText(node: Node, path: string, setting: string): string {
  const bytes = readConfigBytes(node, path, setting);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw illegalArgument(
      `Unsupported character encoding detected while reading ${setting}: ${path} - files must be UTF-8 encoded`,
    );
  }
}
