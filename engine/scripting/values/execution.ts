import type { Trait } from '../../dialects/trait.js';
import type { EngineError } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { fromOutside } from '../../node/outside.js';
import type { ShardContext } from '../../store/shard-context.js';
import { javaError } from './java-error.js';
import type { Value } from './value.js';

/** The server's limit on the statements that the loops of one function call may run. */
export const MAX_LOOP_STATEMENTS = 1_000_000;
/** Loops in calls in loops escape that limit, so a whole run has limits of its own. */
export const MAX_SCRIPT_STEPS = 20_000_000;
export const MAX_SCRIPT_SECONDS = 10;
export const MAX_SCRIPT_ALLOCATION = 256 * 1024 * 1024;
export const MAX_CALL_DEPTH = 1000;

export const BYTES_PER_ITEM = 16;
const STEPS_BETWEEN_CLOCK_CHECKS = 1024;

export interface ScriptDocument {
  readonly shard: ShardContext;
  readonly doc: number;
}

/** What the script of a field emits to, and takes its pattern matchers from. */
export interface FieldScriptHost {
  emit(value: Value): void;
  grok(pattern: string): (text: string) => ReadonlyMap<string, Value> | undefined;
  dissect(pattern: string, separator: string): (text: string) => ReadonlyMap<string, Value> | undefined;
}

/** What a piece of work has used up. */
class Budget {
  steps = 0;
  allocated = 0;
  deadline?: number;
}

/** One run of a script: what it may see of the server, and what it has used up. */
export class Execution extends Budget {
  /** The place in the source of the operation under way, for errors. */
  offset = 0;
  depth = 0;

  constructor(
    readonly node: Node,
    readonly context: string,
    readonly document?: ScriptDocument,
    readonly fieldScript?: FieldScriptHost,
  ) {
    super();
  }
}

/** Scripts run to their end without yielding, so the run under way is known to all library code without passing it. */
let current: Budget | undefined;

export function execute<T>(budget: Budget, body: () => T): T {
  const outer = current;
  current = budget;
  try {
    return body();
  } finally {
    current = outer;
  }
}

export function running(): Execution {
  if (!(current instanceof Execution)) throw new Error('no script is running');
  return current;
}

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && thrown.message.includes('call stack');
}

/** For work on values outside a script. They may hold themselves, or the same part many times over. */
export function withinLimits<T>(body: () => T): T {
  // Work within work gets steps and memory of its own, but no more time.
  checkDeadline();
  const budget = Object.assign(new Budget(), { deadline: current?.deadline });
  try {
    return execute(budget, body);
  } catch (thrown) {
    throw isStackOverflow(thrown) ? javaError('StackOverflowError') : thrown;
  }
}

export function loopLimitError(): EngineError {
  return javaError(
    'PainlessError',
    'The maximum number of statements that can be executed in a loop has been reached.',
  );
}

/** The last resort, for steps that are slow one by one. */
export function checkDeadline(): void {
  if (!current) return;
  current.deadline ??= performance.now() + 1000 * MAX_SCRIPT_SECONDS;
  if (performance.now() > current.deadline) throw fromOutside(loopLimitError());
}

export function spend(steps: number): void {
  if (!current) return;
  const before = current.steps;
  current.steps += steps;
  if (current.steps > MAX_SCRIPT_STEPS) throw loopLimitError();
  if ((before % STEPS_BETWEEN_CLOCK_CHECKS) + steps >= STEPS_BETWEEN_CLOCK_CHECKS) checkDeadline();
}

/** Called before memory is taken. Nothing is ever given back. */
export function allocate(bytes: number): void {
  if (current && (current.allocated += bytes) > MAX_SCRIPT_ALLOCATION)
    throw javaError('OutOfMemoryError', 'Java heap space');
}

/** `parts.join`, paid for before the result is built. */
export function joinText(parts: readonly string[], separator: string): string {
  allocate(parts.reduce((total, part) => total + part.length + separator.length, 0));
  return parts.join(separator);
}

/** Pays for taking a text apart into its characters, before they are made. */
export function takenApart(text: string): string {
  allocate(4 * BYTES_PER_ITEM * text.length);
  return text;
}

/** A deprecation warning from the script under way, in the eras that give it. */
export function warnIn(era: Trait<boolean>, message: string): void {
  if (current instanceof Execution && current.node.dialect.get(era)) current.node.deprecate(message);
}
