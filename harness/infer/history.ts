import type { SourceLine } from '../files/source-lines.js';
import type { PageContext } from '../pages/page.js';
import { fixtureStep } from '../scenarios/fixture-files.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';
import { brokenStep } from '../scenarios/marked-scenarios.js';
import type { Step } from '../scenarios/scenario.js';
import type { PageRequest } from '../snippets/request-block.js';
import { rewriteSnippet } from '../snippets/rewrite.js';
import { fitsPattern } from './gaps.js';
import type { InferenceRules } from './inference-rules.js';

/** A marked block's text as it is sent, after its substitutions. */
export function sentLines({ snippet }: MarkedBlock, attributes: Record<string, string>): SourceLine[] {
  if (snippet.rewrites.length === 0) return snippet.lines;
  const { traced } = rewriteSnippet(snippet, attributes);
  return [...traced.text.matchAll(/(.*)\n?/g)].flatMap(({ 0: whole, 1: text, index }) =>
    whole === '' ? [] : { line: traced.lineAt(index), text },
  );
}

/** What a reader has done on a page so far. All of its scenarios share the one list, and each knows its length. */
export class History {
  private readonly steps: Step[] = [];
  /** The names that the page has defined itself, or whose fixture is in the list. */
  private readonly provided = new Set<string>();

  constructor(
    private readonly context: PageContext,
    private readonly rules: InferenceRules,
  ) {}

  /** The step that repeats it, if there is anything to repeat. */
  get soFar(): Step[] {
    return this.steps.length > 0 ? [{ kind: 'history', steps: this.steps, length: this.steps.length }] : [];
  }

  /** Puts steps before all others. No scenario may have taken `soFar` yet. */
  open(steps: readonly Step[]): void {
    this.steps.unshift(...steps);
  }

  add(...steps: Step[]): void {
    this.steps.push(...steps);
  }

  fixtures(names: readonly string[], line: number): Step[] {
    try {
      return names.map((name) => fixtureStep({ name, line }, 'own', this.context));
    } catch (error) {
      return [brokenStep(this.context.findings.record(error))];
    }
  }

  /** The fixtures of the indices that the requests name and the page has not made. They stay only if written to. */
  sampleData(requests: readonly PageRequest[], line: number): Step[] {
    const { indexSetups } = this.context.settings;
    const needed = new Set<string>();
    for (const request of requests) {
      const { creates, changes, uses } = this.rules.footprint(request);
      for (const [index, fixture] of Object.entries(indexSetups)) {
        const isNamed = [...changes, ...uses].some(
          ({ kind, name }) => kind === 'index' && name !== '*' && fitsPattern(name, index),
        );
        if (isNamed && !this.provided.has(index)) needed.add(fixture);
      }
      for (const { kind, name } of creates) if (kind === 'index') this.provided.add(name);
    }
    const steps = this.fixtures([...needed], line);
    if (requests.some((request) => this.rules.isWrite(request))) {
      this.add(...steps.filter(({ kind }) => kind === 'fixture'));
      for (const [index, fixture] of Object.entries(indexSetups)) if (needed.has(fixture)) this.provided.add(index);
    }
    return steps;
  }
}
