// npm run conformance [-- --real] [-- --update]: see docs/conformance.md.
import { parseArgs } from 'node:util';
import { checkBundledEngine } from './bundled.js';
import { checkRealServers } from './real.js';

const { real, update } = parseArgs({ options: { real: { type: 'boolean' }, update: { type: 'boolean' } } }).values;
await (real ? checkRealServers : checkBundledEngine)(update ?? false);
