import { readFileSync, writeFileSync } from 'node:fs';

export type Row = readonly (string | number)[];

/** The first column is aligned left, and the others right unless they are prose. */
export function markdownTable([heading, ...rows]: readonly Row[], isProse = false): string {
  const line = (cells: Row): string =>
    `| ${cells.map((cell) => cell.toLocaleString('en-US').replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(heading), `|---|${(isProse ? '---|' : '--:|').repeat(heading.length - 1)}`, ...rows.map(line)].join(
    '\n',
  );
}

/** Replaces what stands between `<!-- NAME -->` and `<!-- /NAME -->` in a page of docs/. */
export function writeSection(page: string, name: string, content: string): void {
  const path = new URL(`../docs/${page}`, import.meta.url);
  const text = readFileSync(path, 'utf8');
  const [start, end] = [`<!-- ${name} -->`, `<!-- /${name} -->`].map((mark) => text.indexOf(mark));
  if (start < 0 || end < start) throw new Error(`docs/${page} has no section ${name}`);
  writeFileSync(path, `${text.slice(0, start)}<!-- ${name} -->\n${content}\n${text.slice(end)}`);
}
