import { type BlockEditor, UnsafeEdit } from './block-editor.js';

/** An entry of an object, from its key on, or an item of an array. */
export interface Member {
  start: number;
  end: number;
}

function commaAfter({ traced }: BlockEditor, { end }: Member): number | undefined {
  const gap = /^\s*,/.exec(traced.text.slice(end, end + 200));
  return gap ? end + gap[0].length - 1 : undefined;
}

/** Takes members out with their commas. */
export function removeMembers(editor: BlockEditor, members: readonly Member[], removed: ReadonlySet<Member>): void {
  const lastKept = members.findLast((member) => !removed.has(member));
  for (const member of members) {
    const comma = commaAfter(editor, member);
    if (removed.has(member)) editor.replace(member.start, member.end, '');
    const endsList = member === lastKept && member !== members.at(-1);
    if (comma !== undefined && (removed.has(member) || endsList)) editor.replace(comma, comma + 1, '');
  }
}

/** Puts new members after `members[at - 1]`, laid out as their neighbour is. `write` gets the indent, or none for one line. */
export function insertMembers(
  editor: BlockEditor,
  members: readonly Member[],
  at: number,
  write: (indent?: string) => string[],
): void {
  const { text } = editor.traced;
  const neighbour = members[Math.max(0, at - 1)];
  if (!neighbour) throw new UnsafeEdit('there is nothing to put the new value beside');
  const startsLine = /(^|\n)[ \t]*$/.test(text.slice(Math.max(0, neighbour.start - 200), neighbour.start));
  const endsLine = /^,?[ \t]*\n/.test(text.slice(neighbour.end, neighbour.end + 200));
  const indent = startsLine && endsLine ? editor.indentAt(neighbour.start) : undefined;
  const isCompact = !text.slice(neighbour.start, neighbour.end).includes('\n') && /[\]}]/.test(text[neighbour.end - 1]);
  const separator = indent === undefined ? ', ' : `,\n${indent}`;
  const added = write(isCompact ? undefined : indent).join(separator);
  if (at === 0) return editor.insertBefore(neighbour.start, added + separator);
  if (indent === undefined) return editor.insertAfter(neighbour.end - 1, separator + added);
  const isLast = commaAfter(editor, neighbour) === undefined;
  if (isLast) editor.insertAfter(neighbour.end - 1, ',');
  editor.insertBelow(neighbour.end - 1, indent + added + (isLast ? '' : ','));
}
