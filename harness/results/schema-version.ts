import { UsageError } from '../errors.js';

/** Refuses a file that a later docproof wrote, before anything else is read from it. */
export function checkSchemaVersion(path: string, found: unknown, known: number, kind: string): void {
  if (typeof found !== 'number' || !Number.isInteger(found) || found < 1) {
    throw new UsageError(`${path}:1: this is no docproof ${kind}: it has no "schemaVersion" such as ${known}.`);
  }
  if (found > known) {
    throw new UsageError(
      `${path}:1: this ${kind} has schema version ${found}, and this docproof knows up to ${known}. Upgrade docproof.`,
    );
  }
}
