// npm run conformance [-- --real | --later [--fresh]] [-- --update]: see docs/conformance.md.
import { parseArgs } from 'node:util';
import { checkBundledEngine } from './bundled.js';
import { checkLaterReleases } from './later-releases.js';
import { checkRealServers } from './real.js';

const flag = { type: 'boolean', default: false } as const;
const { real, later, fresh, update } = parseArgs({
  options: { real: flag, later: flag, fresh: flag, update: flag },
}).values;
if (later) await checkLaterReleases(update, fresh);
else await (real ? checkRealServers : checkBundledEngine)(update);
