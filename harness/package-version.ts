import { createRequire } from 'node:module';

// One folder up from both this source file and the chunks of dist/.
export const VERSION = (createRequire(import.meta.url)('../package.json') as { version: string }).version;
