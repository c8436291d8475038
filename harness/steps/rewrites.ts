import { ONLY, type Rewrite } from '../snippets/rewrite.js';
import { type Reading, type Sentence, given } from './step-kind.js';

export function rewriteSentence({ text, line }: Rewrite): Sentence {
  if (text.startsWith(ONLY)) return given(`line ${line} narrows the next response to ${text.slice(ONLY.length)}`);
  return given(
    text === 'non_json'
      ? `line ${line} makes the next block a pattern`
      : `line ${line} rewrites the next block with ${text}`,
  );
}

/** They come before requests and responses alike. */
export const REWRITE_READINGS: Reading<never>[] = [
  {
    pattern: 'line (\\d+) rewrites the next block with (s/.+/)',
    read({ values: [line, text], nextBlock }) {
      nextBlock.rewrites.push({ line: Number(line), text });
    },
  },
  {
    pattern: 'line (\\d+) narrows the next response to (\\S+)',
    read({ values: [line, paths], nextBlock }) {
      nextBlock.rewrites.push({ line: Number(line), text: ONLY + paths });
    },
  },
  {
    pattern: 'line (\\d+) makes the next block a pattern',
    read({ values: [line], nextBlock }) {
      nextBlock.rewrites.push({ line: Number(line), text: 'non_json' });
    },
  },
];
