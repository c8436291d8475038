import type { LineChange } from './revision.js';

/** Hunks with one line of context. The changes are known, so nothing is searched for, however many they are. */
export function unifiedDiff(lines: readonly string[], changes: readonly LineChange[]): string {
  const hunks: LineChange[][] = [];
  for (const [at, change] of changes.entries()) {
    if (at > 0 && change.line - changes[at - 1].line <= 3) hunks[hunks.length - 1].push(change);
    else hunks.push([change]);
  }
  let growth = 0;
  const shown = hunks.map((hunk) => {
    const byLine = new Map(hunk.map((change) => [change.line, change]));
    const first = Math.max(1, hunk[0].line - 1);
    const length = Math.min(lines.length, hunk[hunk.length - 1].line + 1) - first + 1;
    const body: string[][] = [];
    let added: string[][] = [];
    for (let line = first; line < first + length; line++) {
      const change = byLine.get(line);
      if (change) added.push(change.after.map((text) => `+${text}`));
      body.push([`${change ? '-' : ' '}${lines[line - 1]}`]);
      if (byLine.has(line + 1)) continue;
      body.push(added.flat());
      added = [];
    }
    const own = hunk.reduce((sum, { after }) => sum + after.length - 1, 0);
    const heading = `@@ -${first},${length} +${first + growth},${length + own} @@`;
    growth += own;
    return [heading, ...body.flat()].join('\n');
  });
  return shown.join('\n');
}
