import type { Result } from '../../reports/result.js';
import { isGreen } from '../../reports/summary.js';
import { EXIT } from '../errors.js';
import { BAILED } from '../run/stop-signal.js';

export function exitStatusOf(result: Result, signal?: AbortSignal): number {
  if (signal?.aborted) return EXIT.interrupted;
  if (result.incomplete === BAILED) return exitStatusOf({ ...result, incomplete: undefined }) || EXIT.disagreement;
  if (result.incomplete) return EXIT.unreachable;
  if (isGreen(result)) return EXIT.ok;
  // If the target's own trouble is all that is wrong, no page is accused.
  const others = result.scenarios.filter(({ transport }) => !transport);
  const brokeOff = new Set(result.scenarios.filter(({ transport }) => transport).map(({ id }) => id));
  const gate = result.gate && {
    ...result.gate,
    passed:
      result.gate.newlyUnsupported.length === 0 &&
      !result.gate.checkingLess?.length &&
      result.gate.newFailures.every((id) => brokeOff.has(id)),
  };
  return brokeOff.size > 0 && isGreen({ ...result, gate, scenarios: others }) ? EXIT.unreachable : EXIT.disagreement;
}
