import type { SourceLine } from '../files/source-lines.js';
import type { Reader } from '../infer/reader.js';
import type { Profile } from '../profiles/profile.js';
import type { Phase, RequestRules, Step } from '../scenarios/scenario.js';
import type { BlockContext } from '../session/block-runner.js';
import type { ResponseCheck } from '../session/response-check.js';
import type { Rewrite } from '../snippets/rewrite.js';

/** What a step has to work with. It is one object for the whole of a scenario. */
export interface StepContext extends BlockContext {
  profile: Profile;
  check: ResponseCheck;
  reader: Reader;
}

/** A line of Gherkin. The words for its phase and for its block's place in the page are added around `text`. */
export interface Sentence {
  keyword: 'Given' | 'When' | 'Then';
  text: string;
  phase?: Phase;
  lines?: readonly SourceLine[];
}

/** What the sentences before a block have said of it. */
export interface NextBlock {
  rewrites: Rewrite[];
  rules: RequestRules;
}

export interface HeardSentence {
  /** What the groups of the pattern matched. */
  values: string[];
  phase: Phase;
  lines: SourceLine[];
  nextBlock: NextBlock;
}

/** How a sentence becomes a step again. */
export interface Reading<S> {
  /** A regular expression for the sentence's `text`. Its groups do not nest. */
  pattern: string;
  hasPhase?: boolean;
  hasBlock?: boolean;
  /** Gives no step if the sentence only adds to `nextBlock`. */
  read(heard: HeardSentence): S | void;
}

/** A kind of step: how it is written in a feature, read back, and taken. */
export interface StepKind<S extends Step = Step> {
  kind: S['kind'];
  write(step: S): Sentence[];
  readings: Reading<S>[];
  /** Ends the scenario by throwing one of the errors of `session/verdicts.ts`, or a `PageError`. */
  perform(step: S, context: StepContext): void | Promise<void>;
}

/** A JSON string, as one group of a pattern. */
export const QUOTED = '("(?:[^"\\\\]|\\\\.)*")';

export function unquote(quoted: string): string {
  return JSON.parse(quoted) as string;
}

export function given(text: string): Sentence {
  return { keyword: 'Given', text };
}
