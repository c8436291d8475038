import { ClaimChecks } from '../infer/claim-checks.js';
import { Reader } from '../infer/reader.js';
import type { InferredStep } from '../scenarios/scenario.js';
import type { Sentence, StepContext, StepKind } from './step-kind.js';

const readers = new WeakMap<StepContext, Reader>();

/** A scenario has one reader, who remembers what its steps have sent. */
function readerOf(context: StepContext): Reader {
  const reader = readers.get(context) ?? new Reader(context, new ClaimChecks(context, context.check));
  readers.set(context, reader);
  return reader;
}

function inferred(kind: InferredStep['kind'], keyword: Sentence['keyword'], text: string): StepKind<InferredStep> {
  return {
    kind,
    write: ({ lines }) => [{ keyword, text, lines }],
    readings: [{ pattern: text, hasBlock: true, read: ({ lines }) => ({ kind, lines }) }],
    perform: (step, context) => readerOf(context).take(step),
  };
}

export const INFERRED_KINDS = [
  inferred('earlier-requests', 'Given', 'a reader has sent'),
  inferred('reader-requests', 'When', 'a reader sends'),
  inferred('doubtful-requests', 'When', 'a reader, warned of an error, sends'),
  inferred('failing-requests', 'When', 'a reader, shown the error, sends'),
  inferred('likely-response', 'Then', 'the response resembles'),
  inferred('term-list', 'Then', 'the terms are those of'),
];
