import { printable } from '../../reports/text.js';
import { PageError } from '../errors.js';
import type { StepOf } from '../scenarios/scenario.js';
import { type StepKind, given } from './step-kind.js';

export const broken: StepKind<StepOf<'broken'>> = {
  kind: 'broken',
  write: ({ line, message }) => [given(`the page has an error at line ${line}: ${printable(message)}`)],
  readings: [
    {
      pattern: 'the page has an error at line (\\d+): (.+)',
      read: ({ values: [line, message] }) => ({ kind: 'broken', line: Number(line), message }),
    },
  ],
  perform({ line, message }) {
    throw new PageError('page-error', line, message);
  },
};
