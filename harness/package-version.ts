import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

// One folder up from both this source file and the chunks of dist/.
export const PACKAGE_FOLDER = fileURLToPath(new URL('..', import.meta.url));
export const VERSION = (createRequire(import.meta.url)('../package.json') as { version: string }).version;
