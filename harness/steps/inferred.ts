import type { InferredStep } from '../scenarios/scenario.js';
import type { Sentence, StepKind } from './step-kind.js';

function inferred(kind: InferredStep['kind'], keyword: Sentence['keyword'], text: string): StepKind<InferredStep> {
  return {
    kind,
    write: ({ lines }) => [{ keyword, text, lines }],
    readings: [{ pattern: text, hasBlock: true, read: ({ lines }) => ({ kind, lines }) }],
    perform: (step, { reader }) => reader.take(step),
  };
}

export const INFERRED_KINDS = [
  inferred('earlier-requests', 'Given', 'a reader has sent'),
  inferred('earlier-errors', 'Given', 'a reader, ready for an error, has sent'),
  inferred('earlier-unsent', 'Given', 'a reader could not send'),
  inferred('reader-requests', 'When', 'a reader sends'),
  inferred('doubtful-requests', 'When', 'a reader, warned of an error, sends'),
  inferred('failing-requests', 'When', 'a reader, shown the error, sends'),
  inferred('announced-requests', 'When', 'a reader, told that it fails, sends'),
  inferred('sketched-requests', 'When', 'a reader, told of its address, sends'),
  inferred('likely-response', 'Then', 'the response resembles'),
  inferred('shortened-response', 'Then', 'the response, cut short, resembles'),
  inferred('possible-response', 'Then', 'the response, if it is the one meant, resembles'),
  inferred('term-list', 'Then', 'the terms are those of'),
];
