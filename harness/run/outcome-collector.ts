import type { runCucumber } from '@cucumber/cucumber/api';
import { parseJsonText } from '../../reports/json-text.js';
import { idComment } from '../gherkin/feature.js';
import type { Scenario } from '../scenarios/scenario.js';
import type { SessionOutcome } from './session.js';
import { OUTCOME_MEDIA_TYPE } from './station.js';

export type Envelope = Parameters<NonNullable<Parameters<typeof runCucumber>[2]>>[0];

/** Follows Cucumber's message stream, and keeps each scenario's last outcome. */
export class OutcomeCollector {
  readonly outcomes = new Map<Scenario, SessionOutcome>();
  /** By the id that Cucumber gave its node in the feature, its pickle, its test case or an attempt at that. */
  private readonly scenarioOf = new Map<string, Scenario | undefined>();

  /** `written` has the scenarios of each feature file. */
  constructor(private readonly written: ReadonlyMap<string, readonly Scenario[]>) {}

  hear({ gherkinDocument, pickle, testCase, testCaseStarted, attachment, parseError }: Envelope): void {
    if (parseError)
      throw new Error(`docproof wrote Gherkin that does not parse: ${parseError.source.uri}: ${parseError.message}`);
    if (gherkinDocument) this.identify(gherkinDocument);
    if (pickle) this.scenarioOf.set(pickle.id, this.scenarioOf.get(pickle.astNodeIds[0]));
    if (testCase) this.scenarioOf.set(testCase.id, this.scenarioOf.get(testCase.pickleId));
    if (testCaseStarted) this.scenarioOf.set(testCaseStarted.id, this.scenarioOf.get(testCaseStarted.testCaseId));
    const scenario =
      attachment?.mediaType === OUTCOME_MEDIA_TYPE && this.scenarioOf.get(attachment.testCaseStartedId ?? '');
    if (!scenario) return;
    const outcome = parseJsonText(attachment.body) as unknown as SessionOutcome;
    const isRetry = this.outcomes.has(scenario);
    // A retry that never ran must not wipe out the failure before it.
    if (!isRetry || !outcome.notRun)
      this.outcomes.set(scenario, isRetry && outcome.status === 'passed' ? { ...outcome, flaky: true } : outcome);
  }

  /** The scenario whose last try this message ends. */
  finishedBy({ testCaseFinished }: Envelope): [Scenario, SessionOutcome] | undefined {
    const scenario =
      testCaseFinished?.willBeRetried === false && this.scenarioOf.get(testCaseFinished.testCaseStartedId);
    const outcome = scenario && this.outcomes.get(scenario);
    return scenario && outcome ? [scenario, outcome] : undefined;
  }

  /** A scenario's id is the comment above it and its tags. */
  private identify({ uri = '', feature, comments }: NonNullable<Envelope['gherkinDocument']>): void {
    const scenarios = this.written.get(uri.replaceAll('\\', '/')) ?? [];
    const byComment = new Map(scenarios.map((scenario) => [idComment(scenario), scenario]));
    const commentAt = new Map(comments.map(({ location, text }) => [location.line, text]));
    for (const { scenario: node } of feature?.children ?? []) {
      if (!node) continue;
      const { line } = (node.tags[0] ?? node).location;
      this.scenarioOf.set(node.id, byComment.get(commentAt.get(line - 1) ?? ''));
    }
  }
}
