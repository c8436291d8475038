// `node --import ./tools/register-typescript.js file.ts` runs the source through ts-node, with no build.
import { register } from 'node:module';

// Cucumber's workers inherit these arguments, and start in another folder.
process.execArgv = process.execArgv.map((argument) =>
  argument.replace(/[^=]*register-typescript\.js$/, () => import.meta.url),
);
register('./typescript-hooks.js', import.meta.url);
process.setSourceMapsEnabled(true);
