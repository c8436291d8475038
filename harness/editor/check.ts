import type { Diagnostic } from 'vscode-languageserver';
import type { Status } from '../../reports/result.js';
import { digest } from '../files/digest.js';
import { noticeDiagnostics } from '../run/notice-diagnostics.js';
import { loadEngineTarget } from '../run/station.js';
import { withFileColumns } from '../scenarios/file-columns.js';
import { type Scenario, linesOf, listingOf } from '../scenarios/scenario.js';
import type { OpenPage } from './open-page.js';
import { linesIn, problemOf, problemsOf } from './problems.js';

export type Progress =
  | { kind: 'found'; problems: Diagnostic[]; verdict?: { id: string; status: Status } }
  /** `key` stays the same wherever the scenario moves, and whatever responses it documents. */
  | { kind: 'starting' | 'left out'; key: string };

export interface Selection {
  /** The keys of the scenarios that are known to take long. */
  slow: string[];
  lane: 'quick' | 'slow';
}

export function keyOf({ steps }: Scenario): string {
  const requests = steps.filter(({ kind }) => !kind.endsWith('response'));
  return digest(
    requests.flatMap((step) => ('file' in step ? step.file : linesOf(step).map(({ text }) => text))).join('\n'),
    16,
  );
}

/** Reports the page's own findings, and then each scenario of the lane as it comes to its verdict. */
export async function check(
  open: OpenPage,
  { slow, lane }: Selection,
  report: (progress: Progress) => void,
): Promise<void> {
  const lines = linesIn(open.buffer.text);
  const own = open.page.diagnostics.filter(({ file }) => file === open.page.file);
  if (lane === 'quick') report({ kind: 'found', problems: own.map((finding) => problemOf(finding, lines)) });
  // Loading the engine is no part of the first scenario's time.
  if (open.scenarios.length > 0) await loadEngineTarget();
  for (const scenario of open.scenarios) {
    const key = keyOf(scenario);
    const isDue = slow.includes(key) === (lane === 'slow');
    report({ kind: isDue ? 'starting' : 'left out', key });
    if (!isDue) continue;
    const result = { ...listingOf(scenario), ...withFileColumns(await open.run(scenario, 'judge'), scenario) };
    const notices = noticeDiagnostics([result], open.config.lint?.rules).map((notice) => problemOf(notice, lines));
    report({
      kind: 'found',
      problems: [...problemsOf(result, lines), ...notices],
      verdict: { id: result.id, status: result.status },
    });
  }
}
