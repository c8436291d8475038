import type { TextEdit } from 'vscode-languageserver';
import { doubtAboutEngine, steadyRevisions } from '../run/update-pages.js';
import { linesOf } from '../scenarios/scenario.js';
import type { Revision } from '../update/revision.js';
import { verifiedEdits } from '../update/verified-edits.js';
import { type OpenPage, coversLine } from './open-page.js';

/** A quick fix, or why the rules of `--update` forbid it. */
export type Fix = { title: string } & ({ edits: TextEdit[] } | { refusal: string });

const TITLE = "Use the target's value";

export function lineEndOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}

/** Mends the response block at a line as `--update` would: whole, and only where two more runs say the same. */
export async function useTargetsValue(open: OpenPage, line: number): Promise<Fix | undefined> {
  const { page, buffer } = open;
  const scenarios = open.scenariosAt(line);
  const step = scenarios[0]?.steps.find((own) => coversLine(own, line));
  if (!step) return undefined;
  const passed = [];
  const runs: Revision[][] = [[], []];
  for (const scenario of scenarios) {
    const { status } = await open.run(scenario, 'judge');
    if (status === 'passed') passed.push(scenario);
    for (const run of status === 'failed' ? runs : [])
      run.push(...((await open.run(scenario, 'revise')).revisions ?? []));
  }
  const revisions = steadyRevisions(runs[0], runs[1], passed).filter((own) => own.line === linesOf(step)[0].line);
  if (revisions.length === 0) return undefined;
  const doubt = doubtAboutEngine({ kind: 'engine' }, page.settings);
  if (doubt) return { title: TITLE, refusal: doubt };
  const { changes, leftAlone } = await verifiedEdits(
    page,
    buffer.text,
    revisions,
    async (text) => (await open.edited(text)).page,
  );
  if (changes.length === 0) return leftAlone[0] && { title: TITLE, refusal: leftAlone[0].reason };
  const end = lineEndOf(buffer.text);
  const edits = changes.map(({ line: own, before, after }) => ({
    range: {
      start: { line: own - 1, character: 0 },
      end: after.length > 0 ? { line: own - 1, character: before.length } : { line: own, character: 0 },
    },
    newText: after.join(end),
  }));
  return { title: TITLE, edits };
}
