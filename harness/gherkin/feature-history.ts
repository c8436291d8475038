import type { HistoryStep, Step } from '../scenarios/scenario.js';
import { FOLLOWED } from '../steps/history.js';
import type { Sentence } from '../steps/step-kind.js';
import { type SentenceForm, sentenceForms, sentencesOf } from './sentences.js';

/**
 * A scenario's history is all that the scenarios above it list as "on the way", and what it lists itself. So a feature
 * holds each block once more, however many scenarios come after it, and any one of them still runs alone.
 */
export const ON_THE_WAY = 'on the way ';

/** As much of Cucumber's syntax tree as is read here. */
export interface FeatureTree {
  feature?: {
    children: readonly {
      scenario?: { id: string; steps: readonly { text: string; docString?: { content: string } }[] };
    }[];
  };
}

/** Writes the steps of one feature, scenario after scenario. */
export class FeatureSentences {
  private listed = 0;

  of(step: Step): Sentence[] {
    if (step.kind !== 'history') return sentencesOf(step);
    const added = step.steps.slice(this.listed, step.length).flatMap(sentencesOf);
    this.listed = Math.max(this.listed, step.length);
    return [
      ...sentencesOf(step),
      ...added.map((sentence): Sentence => ({ ...sentence, keyword: 'Given', text: ON_THE_WAY + sentence.text })),
    ];
  }
}

const histories = new WeakMap<FeatureTree, Map<string, HistoryStep>>();

function stepOf(text: string, docString: string | undefined, forms: readonly SentenceForm[]): Step {
  for (const form of forms) {
    const values = form.pattern
      .exec(text)
      ?.slice(1)
      .map((value) => value ?? '');
    const step =
      values &&
      form.read([...values, ...(docString === undefined ? [] : [docString])], {
        rewrites: [],
        rules: { warnings: [] },
      });
    if (step) return step;
  }
  throw new Error(`"${text}" is no step that a reader can have taken on the way`);
}

function readHistories(tree: FeatureTree): Map<string, HistoryStep> {
  const forms = sentenceForms();
  const steps: Step[] = [];
  const found = new Map<string, HistoryStep>();
  for (const { scenario } of tree.feature?.children ?? []) {
    if (!scenario?.steps.some(({ text }) => text === FOLLOWED)) continue;
    for (const { text, docString } of scenario.steps)
      if (text.startsWith(ON_THE_WAY)) steps.push(stepOf(text.slice(ON_THE_WAY.length), docString?.content, forms));
    found.set(scenario.id, { kind: 'history', steps, length: steps.length });
  }
  return found;
}

export function historyOf(tree: FeatureTree, scenarioId: string): HistoryStep {
  const found = histories.get(tree) ?? readHistories(tree);
  histories.set(tree, found);
  return found.get(scenarioId) ?? { kind: 'history', steps: [], length: 0 };
}
