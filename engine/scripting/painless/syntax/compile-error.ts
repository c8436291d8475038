import { type EngineError, illegalArgument } from '../../../errors.js';

/** Why a script does not compile, and where. */
export class CompileError extends Error {
  readonly error: EngineError;

  constructor(
    readonly offset: number,
    problem: string | EngineError,
  ) {
    super(String(problem));
    this.error = typeof problem === 'string' ? illegalArgument(problem) : problem;
  }
}
