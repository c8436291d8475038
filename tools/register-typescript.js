// `node --import ./tools/register-typescript.js file.ts` runs the source through ts-node, with no build.
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';

process.env.TS_NODE_PROJECT ??= fileURLToPath(new URL('../tsconfig.json', import.meta.url));
// Cucumber's workers inherit these arguments, and start in another folder.
process.execArgv = process.execArgv.map((argument) =>
  argument.replace(/[^=]*register-typescript\.js$/, () => import.meta.url),
);
register('ts-node/esm', import.meta.url);
process.setSourceMapsEnabled(true);
