const MIB = 1024 * 1024;

/** Set well above real use. docs/limits.md states them. */
export const LIMITS = {
  fileBytes: 16 * MIB,
  rewrittenBlockLength: 32 * MIB,
  responseBytes: 128 * MIB,
  resultBytes: 480 * MIB,
  nestingDepth: 500,
  includeDepth: 64,
  includedLines: 1_000_000,
} as const;
