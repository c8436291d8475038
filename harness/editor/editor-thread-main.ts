import { type MessagePort, parentPort } from 'node:worker_threads';
import { UsageError, messageOf } from '../errors.js';
import { check, keyOf } from './check.js';
import type { Job, Message } from './editor-thread.js';
import { hoverAt } from './hover.js';
import { insertResponse } from './insert-response.js';
import { OpenPage } from './open-page.js';
import { linesIn, problemOf } from './problems.js';
import { useTargetsValue } from './use-value.js';

const port = parentPort as MessagePort;
const post = (message: Message): void => port.postMessage(message);

async function perform(job: Job): Promise<unknown> {
  const open = await OpenPage.of(job.buffer);
  if (!open) return undefined;
  if (job.kind === 'check') return check(open, job, post);
  const keys = open.scenariosAt(job.line).map(keyOf);
  if (keys.length === 0 || keys.some((key) => job.slow.includes(key))) return undefined;
  if (job.kind === 'hover') return hoverAt(open, job.line);
  return [await useTargetsValue(open, job.line), await insertResponse(open, job.line)].filter(Boolean);
}

port.on('message', (job: Job) => {
  void perform(job)
    .catch((error: unknown) => {
      if (job.kind !== 'check') return;
      const message =
        error instanceof UsageError ? error.message : `a fault in docproof, not in the page: ${messageOf(error)}`;
      const problem = problemOf({ line: 1, severity: 'error', code: 'not-checked', message }, linesIn(job.buffer.text));
      post({ kind: 'found', problems: [problem] });
    })
    .then((value) => post({ kind: 'done', value }));
});
