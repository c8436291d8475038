import type { Phase, Step } from '../scenarios/scenario.js';
import { STEP_KINDS, kindOf } from '../steps/registry.js';
import type { NextBlock, Reading, Sentence } from '../steps/step-kind.js';
import { describeLines, placeLines } from './line-ranges.js';

const PHASE_WORDS: Record<Phase, string> = { setup: 'as a setup ', own: '', teardown: 'at the end ' };
const PHASE = `(${PHASE_WORDS.setup}|${PHASE_WORDS.teardown}|)`;
const LINES = ' lines? ([\\d,-]+):';

/** A step as whole lines of Gherkin, each with the block that its doc string is to hold. */
export function sentencesOf(step: Step): Sentence[] {
  return kindOf(step)
    .write(step)
    .map(({ keyword, text, lines, phase = 'own' }) => ({
      keyword: phase === 'own' ? keyword : 'Given',
      text: `${PHASE_WORDS[phase]}${text}${lines ? ` ${describeLines(lines)}:` : ''}`,
      lines,
    }));
}

/** The way back from a line of Gherkin. */
export interface SentenceForm {
  pattern: RegExp;
  /** The groups of the pattern, and the doc string if it has one. */
  argumentCount: number;
  read(values: readonly string[], nextBlock: NextBlock): Step | void;
}

function phaseOf(words: string | undefined): Phase {
  if (!words) return 'own';
  return words === PHASE_WORDS.setup ? 'setup' : 'teardown';
}

function formOf({ pattern, hasPhase, hasBlock, read }: Reading<Step>): SentenceForm {
  const source = `^${hasPhase ? PHASE : ''}${pattern}${hasBlock ? LINES : ''}$`;
  const [, ...groups] = new RegExp(`${source}|`).exec('') ?? [];
  return {
    pattern: new RegExp(source, 's'),
    argumentCount: groups.length + (hasBlock ? 1 : 0),
    read([...values], nextBlock) {
      const phase = phaseOf(hasPhase ? values.shift() : undefined);
      const [ranges, docString] = hasBlock ? values.splice(-2) : [];
      return read({ values, phase, lines: hasBlock ? placeLines(ranges, docString) : [], nextBlock });
    },
  };
}

/** Each form once, though several kinds of step may share it. */
export function sentenceForms(): SentenceForm[] {
  return [...new Set(STEP_KINDS.flatMap(({ readings }) => readings))].map(formOf);
}
