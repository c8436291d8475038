import type { Difference, Failure, Outcome } from '../../reports/result.js';
import { shorten } from '../../reports/text.js';
import { PageError, TransportError, messageOf } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Conversation, Exchange } from './conversation.js';
import { replayUpTo, withCauses } from './evidence.js';
import { fixtureLines } from './fixture.js';
import { Disagreement, EngineFault, NotImplemented, Skipped, Stopped, Unsupported } from './verdicts.js';

export type Verdict = Omit<Outcome, 'checks'>;

/** Where a step was when it threw. */
export interface Scene {
  conversation?: Conversation;
  lines: readonly SourceLine[];
  /** `path` is the file's whole path. */
  fixture?: { name: string; file: string; path: string };
  /** The latest exchange before the step began. */
  earlier?: Exchange;
}

/** For one failure. Thousands of differences on one long line would otherwise each carry a copy of it. */
const MAX_EXCERPT_CHARACTERS = 4_000_000;

function withExcerpts(differences: readonly Difference[], lines: readonly SourceLine[]): Difference[] {
  const places = new Map(lines.map(({ line }, at) => [line, at]));
  let characters = 0;
  return differences.map((difference) => {
    const at = places.get(difference.line);
    // All the text of an `include::` stands at one line, so that line does not tell which to show.
    if (at === undefined || lines[at - 1]?.line === difference.line || characters > MAX_EXCERPT_CHARACTERS)
      return difference;
    const excerpt = lines.slice(Math.max(0, at - 1), at + 1).map(({ line, text }) => ({ line, text }));
    for (const { text } of excerpt) characters += text.length;
    return { ...difference, excerpt };
  });
}

function firstOfRun(lines: readonly SourceLine[]): number | undefined {
  return lines.every(({ line }, at) => line === lines[0].line + at) ? lines[0]?.line : undefined;
}

/** The answer that the trouble is about. A fixture that has sent nothing yet is not about the page's last request. */
function answerOf({ conversation, fixture, earlier }: Scene): Exchange | undefined {
  return conversation?.pending || (fixture && conversation?.latest === earlier) ? undefined : conversation?.latest;
}

function replayOf(scene: Scene): Outcome['replay'] {
  const last = scene.conversation?.pending ?? answerOf(scene);
  return last && replayUpTo(last, scene.conversation?.writes ?? []);
}

function failureOf(found: readonly Difference[], scene: Scene): Failure {
  const { conversation, fixture } = scene;
  const answered = answerOf(scene);
  const lines = fixture ? fixtureLines(fixture.path) : scene.lines;
  const named = conversation && answered ? withCauses(found, answered, conversation.server) : found;
  const differences = withExcerpts(named, lines);
  return {
    ...differences[0],
    file: fixture?.file,
    differences,
    request: (conversation?.pending ?? answered)?.request,
    response: answered && { status: answered.status, body: answered.text },
  };
}

/** Turns what ended a scenario into its verdict. Only a disagreement in the page itself is `failed`. */
export function verdictFor(error: unknown, scene: Scene): Verdict {
  const { conversation, fixture } = scene;
  const message = messageOf(error);
  if (error instanceof Skipped) return { status: 'skipped', reason: message };
  if (error instanceof Stopped) return { status: 'skipped', reason: `not run: ${message}`, notRun: true };
  if (error instanceof Unsupported)
    return {
      status: 'unsupported',
      reason: `the bundled engine does not support ${message}`,
      cause: message,
      replay: replayOf(scene),
    };
  if (error instanceof NotImplemented)
    return {
      status: 'unsupported',
      reason: message,
      cause: error.feature,
      notImplemented: true,
      replay: replayOf(scene),
    };

  const inFixture = (reason: string): string =>
    fixture ? `the fixture "${fixture.name}" is broken: ${reason}` : reason;
  if (error instanceof Disagreement) {
    const documentedLine = error.details.documented === undefined ? undefined : firstOfRun(scene.lines);
    const failure = { ...failureOf(error.differences, scene), ...error.details, documentedLine };
    const cause = failure.cause ?? shorten(failure.message, 120);
    const status = fixture ? 'errored' : 'failed';
    return { status, reason: inFixture(error.reason), cause, failure, replay: replayOf(scene) };
  }
  if (error instanceof PageError) {
    const failure = failureOf([{ line: error.line, message }], { ...scene, conversation: undefined });
    return {
      status: 'errored',
      reason: fixture ? inFixture(message) : `page error: ${message}`,
      cause: 'a page error',
      failure,
    };
  }
  const isTransport = error instanceof TransportError;
  const detail = error instanceof Error && !(error instanceof EngineFault) ? error.stack : message;
  const reason = isTransport ? message : `a fault in docproof, not in the page: ${detail}`;
  const failure = conversation?.pending && failureOf([{ line: conversation.pending.line, message: reason }], scene);
  return {
    status: 'errored',
    reason,
    cause: reason.split(/[:\n]/)[0],
    failure,
    replay: failure && replayOf(scene),
    transport: isTransport || undefined,
  };
}
