export const EXIT = { ok: 0, disagreement: 1, usage: 2, unreachable: 3, interrupted: 130 } as const;

/** Wrong usage or config, or a refused target. The message is all that the user needs. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** The target could not be reached, broke off, or sent what is not the answer it claims to be. */
export class TransportError extends Error {
  override readonly name = 'TransportError';
}

/** A page or a fixture breaks a rule. The message says how to mend it. */
export class PageError extends Error {
  override readonly name = 'PageError';

  constructor(
    readonly code: string,
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
