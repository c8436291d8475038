import { isRecord } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import type { ExactMatcher } from '../match/mismatches.js';
import { type Path, joinPath } from '../match/stash.js';
import type { ArrayNode, Entry, ObjectNode, ValueNode } from '../snippets/value-node.js';
import { type BlockEditor, UnsafeEdit } from './block-editor.js';
import { type Member, insertMembers, removeMembers } from './member-edits.js';
import { RENAME_CANDIDATES, isRespelling } from './resemblance.js';
import type { IsVolatile, Refusal } from './revision.js';
import type { ValueWriter } from './value-writer.js';

function holdsVolatile(value: Value, key: string | number | undefined, isVolatile: IsVolatile): boolean {
  if (Array.isArray(value) || isRecord(value))
    return Object.entries(value).some(([inner, item]) => holdsVolatile(item, inner, isVolatile));
  return isVolatile(key, value);
}

/** Walks a documented response beside the target's, and makes the smallest edits that it safely can. */
export class ResponseReviser {
  readonly leftAlone: Refusal[] = [];

  constructor(
    private readonly editor: BlockEditor,
    private readonly matcher: ExactMatcher,
    private readonly writer: ValueWriter,
    private readonly isVolatile: IsVolatile,
  ) {}

  revise(node: ValueNode, actual: Value, path: Path = []): void {
    if (this.fits(node, actual, path)) return;
    if (node.kind === 'object' && isRecord(actual) && node.entries.length > 0)
      return this.reviseObject(node, actual, path);
    if (node.kind === 'array' && Array.isArray(actual) && node.items.length > 0 && actual.length > 0)
      return this.reviseArray(node, actual, path);
    this.attempt(node.start, path, [actual], () => {
      if (node.kind === 'scalar' && /^\$(body|\{)/.test(String(node.value)))
        throw new UnsafeEdit('it is a reference to the stash');
      this.editor.replace(node.start, node.end, this.writer.value(actual, path, this.indentFor(node)));
    });
  }

  private fits(node: ValueNode, actual: Value | undefined, path: Path): boolean {
    return this.matcher.mismatches(node, actual, path).length === 0;
  }

  /** A value that has its line to itself may grow to several lines. */
  private indentFor({ start, end }: { start: number; end: number }): string | undefined {
    return /^,?[ \t]*\n/.test(this.editor.traced.text.slice(end, end + 200)) ? this.editor.indentAt(start) : undefined;
  }

  private reviseObject(node: ObjectNode, actual: Record<string, Value>, path: Path): void {
    const members = node.entries.map((entry) => ({
      entry,
      key: this.matcher.keyOf(entry, path),
      start: entry.start,
      end: entry.value.end,
    }));
    const added = this.matcher.unmatchedKeys(node, actual, path);
    const surplus = new Set<(typeof members)[number]>();
    for (const member of members) {
      const { entry, key } = member;
      if (Object.hasOwn(actual, key)) this.revise(entry.value, actual[key], [...path, key]);
      else if (!this.fits(entry.value, undefined, [...path, key])) surplus.add(member);
    }
    // A key that is wrong takes the place of one that is missing, the one that it was meant to be first.
    for (const member of surplus) {
      if (added.length === 0) break;
      const meant = added
        .slice(0, RENAME_CANDIDATES)
        .findIndex(
          (key) => isRespelling(member.key, key) || this.fits(member.entry.value, actual[key], [...path, key]),
        );
      const [key] = meant > 0 ? added.splice(meant, 1) : [added.shift() as string];
      surplus.delete(member);
      if (meant >= 0) this.rename(member.entry, key, actual[key], path);
      else this.exchange(member, key, actual[key], path);
    }
    if (surplus.size > 0)
      this.attempt([...surplus][0].start, [...path, [...surplus][0].key], [], () =>
        removeMembers(this.editor, members, surplus),
      );
    if (added.length === 0) return;
    const write = (indent?: string): string[] => added.map((key) => this.writer.entry(key, actual[key], path, indent));
    this.attempt(
      node.start,
      [...path, added[0]],
      added.map((key) => ({ [key]: actual[key] })),
      () => insertMembers(this.editor, members, members.length, write),
    );
  }

  private rename({ start, key: old, value: node }: Entry, key: string, value: Value, parent: Path): void {
    const length = /^"(?:[^"\\]|\\.)*"/.exec(this.editor.traced.text.slice(start, node.end))?.[0].length ?? old.length;
    this.attempt(start, [...parent, key], [], () => this.editor.replace(start, start + length, JSON.stringify(key)));
    this.revise(node, value, [...parent, key]);
  }

  private exchange(member: Member, key: string, value: Value, parent: Path): void {
    this.attempt(member.start, [...parent, key], [value], () => {
      if (this.editor.hasCalloutAt(member.start)) throw new UnsafeEdit('a callout points at what would go');
      this.editor.replace(member.start, member.end, this.writer.entry(key, value, parent, this.indentFor(member)));
    });
  }

  private reviseArray({ items, start }: ArrayNode, actual: Value[], path: Path): void {
    if (items.some(({ kind }) => kind === 'elision')) {
      this.leftAlone.push({
        line: this.editor.traced.lineAt(start),
        reason: `${joinPath(path)}: with "..." in the list, it is unclear which item is meant`,
      });
      return;
    }
    // The items that fit at the end stay, so that one item more or less is one edit.
    let tail = 0;
    const shorter = Math.min(items.length, actual.length);
    while (
      tail < shorter &&
      this.fits(items[items.length - 1 - tail], actual[actual.length - 1 - tail], [...path, actual.length - 1 - tail])
    )
      tail++;
    const paired = shorter - tail;
    for (let at = 0; at < paired; at++) this.revise(items[at], actual[at], [...path, at]);
    const surplus = new Set(items.slice(paired, items.length - tail));
    const added = actual.slice(paired, actual.length - tail);
    if (surplus.size > 0)
      this.attempt(items[paired].start, [...path, paired], [], () => removeMembers(this.editor, items, surplus));
    const write = (indent?: string): string[] =>
      added.map((item, at) => this.writer.value(item, [...path, paired + at], indent));
    if (added.length > 0)
      this.attempt(start, [...path, paired], added, () => insertMembers(this.editor, items, paired, write));
  }

  private attempt(offset: number, path: Path, written: readonly Value[], edit: () => void): void {
    try {
      if (written.some((value) => holdsVolatile(value, path.at(-1), this.isVolatile)))
        throw new UnsafeEdit('the value differs from run to run, so cover it with a substitution');
      edit();
    } catch (error) {
      if (!(error instanceof UnsafeEdit)) throw error;
      this.leftAlone.push({
        line: this.editor.traced.lineAt(offset),
        reason: `${joinPath(path) || 'the response'}: ${error.message}`,
      });
    }
  }
}
