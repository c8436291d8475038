// npm run test:oracle: specs/ and the property tests of test/oracle, against a real server that it starts.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { run } from '../../harness/index.js';
import { isGreen } from '../../reports/summary.js';
import { terminalReport } from '../../reports/terminal.js';
import { PROJECT, complain } from './corpus.js';
import { withRealServer } from './real.js';

await withRealServer('elasticsearch', async (url) => {
  const specs = await run({ cwd: PROJECT, target: url });
  console.log(terminalReport(specs));
  if (!isGreen(specs)) complain('specs/ says something that is not true of the real server.');

  const mocha = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');
  const env = { ...process.env, DOCPROOF_REAL_SERVER: url };
  const tests = spawn(process.execPath, [mocha, '--reporter', 'spec', 'test/oracle/*.oracle.ts'], {
    cwd: PROJECT,
    env,
    stdio: 'inherit',
  });
  if ((await once(tests, 'close'))[0] !== 0) complain('The engine and the real server differ.');
});
