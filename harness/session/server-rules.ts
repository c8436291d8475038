import type { Difference, SentRequest, TargetDescription, Value } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import type { Tolerances } from '../match/tolerances.js';
import type { Prerequisite } from '../snippets/prerequisites.js';
import type { PageRequest } from '../snippets/request-block.js';
import type { SkipCondition } from '../snippets/test-steps.js';
import type { TargetRequest } from '../targets/target.js';
import type { IsVolatile } from '../update/revision.js';
import type { BlockContext } from './block-runner.js';
import type { Exchange } from './conversation.js';
import type { RejectionRules } from './notices.js';
import type { ExchangeRules } from './request-rules.js';
import type { TestStepRunners } from './test-step-runners.js';

/** The part of a profile that a running scenario consults: how to talk to this kind of server, and how to read it. */
export interface ServerRules {
  /** Why a request that no marker asks for is too risky to send. */
  hazardOf?(request: PageRequest, allowRemote: boolean): string | undefined;
  /** For a body whose page names no content type. */
  contentTypeOf(path: string): string;
  deliveryOf(request: SentRequest): TargetRequest['delivery'];
  /** What stands for the body of an answer to HEAD. */
  bodyOfHead(status: number): Value;
  /** Throws if the answer says nothing about the page, since the target lacks a feature or is itself at fault. */
  screen?(exchange: Exchange, target: TargetDescription): void;
  /** Whether a request may answer so when its page expects no error. */
  isSuccess(exchange: Exchange): boolean;
  /** Whether `catch:request` takes a 400, which `catch:bad_request` otherwise has for itself. */
  takes400AsRequest(settings: PageSettings): boolean;
  /** One line on why the request failed. */
  errorSummary(exchange: Exchange): string;
  /** The text that `catch:/regex/` searches. */
  errorText(exchange: Exchange): string;
  /** For `catch:param`: the request is never sent, since a client would refuse to. */
  expectRejection(request: PageRequest, context: BlockContext): void;
  /** What is wrong with an answer whose status is right. */
  problemsOf(exchange: Exchange, rules: ExchangeRules, tolerances?: Tolerances): string[];
  /** A few words that failures with the same trouble are likely to share, for grouping them. */
  likelyCause(difference: Difference, exchange: Exchange, all?: readonly Difference[]): string;
  /** Whether later answers can depend on the request. Without this rule, they can unless it is a GET or a HEAD. */
  leavesTrace?(request: SentRequest): boolean;
  /** For the answer to a search: whether it met no document, so that any query would have given it. */
  foundNothing?(body: Value): boolean | undefined;
  /** Values that `--update` must not write into a page. */
  isVolatile: IsVolatile;
  /** The shapes of such values in a text answer, spelt so that a substitution can take them. */
  volatileWords?: readonly RegExp[];
  /** Throws if the condition of a YAML test rules the target out. */
  skipIfMet(condition: SkipCondition, target: TargetDescription): void;
  /** Asks the target about a prerequisite of a YAML test. Without this, it has none of them. */
  targetHas?(prerequisite: Prerequisite, context: BlockContext): Promise<boolean>;
  rejectedItems?: RejectionRules;
  /** The YAML steps that only this kind of server can take. */
  testSteps: TestStepRunners;
}
