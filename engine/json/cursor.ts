// The server parses a body as a stream, and an error names the token that its parser stood on.
// The engine parses a tree, so each body has a cursor, which readers move to what they take.
import { EngineError, type Position } from '../errors.js';
import type { Json, JsonObject } from './value.js';

type Container = JsonObject | Json[];

/** The text of one body, and the offsets of its current token. */
export interface Cursor {
  readonly text: string;
  start: number;
  end: number;
}

/** Where the tokens of one object or array are. */
export interface Layout {
  readonly cursor: Cursor;
  readonly start: number;
  end: number;
  /** Empty for an array. */
  readonly keys: string[];
  /** Three for each member: the starts of its key and its value, and the end of the value's first token. */
  readonly offsets: number[];
}

const LAYOUTS = new WeakMap<Container, Layout>();

/** The errors that show a position. */
const POSITIONED = ['parsing_exception', 'x_content_parse_exception', 'named_object_not_found_exception'];

export function recordLayout(container: Container, layout: Layout): void {
  LAYOUTS.set(container, layout);
}

/** JSON that the engine has built itself has none, and moving in it does nothing. */
function layoutOf(json: Json | undefined): Layout | undefined {
  return typeof json === 'object' && json !== null ? LAYOUTS.get(json as Container) : undefined;
}

function move(cursor: Cursor, start: number, end = start + 1): void {
  cursor.start = start;
  cursor.end = end;
}

/** Moves to the first token of a member's value, or to its key. */
export function moveTo(container: Json | undefined, member: string | number, token: 'key' | 'value' = 'value'): void {
  const layout = layoutOf(container);
  if (!layout) return;
  const at = 3 * (typeof member === 'number' ? member : layout.keys.indexOf(member));
  if (at < 0 || at >= layout.offsets.length) return;
  if (token === 'key') move(layout.cursor, layout.offsets[at]);
  else move(layout.cursor, layout.offsets[at + 1], layout.offsets[at + 2]);
}

export function moveToStart(json: Json | undefined): void {
  const layout = layoutOf(json);
  if (layout) move(layout.cursor, layout.start);
}

/** Moves to the closing bracket, where the server checks what it has read. */
export function moveToEnd(json: Json | undefined): void {
  const layout = layoutOf(json);
  if (layout) move(layout.cursor, layout.end);
}

/** The cursor of the body that an object or an array is part of. */
export function cursorOf(json: Json | undefined): Cursor | undefined {
  return layoutOf(json)?.cursor;
}

/** Both count from 1, and a column counts bytes. */
export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, col: Buffer.byteLength(lines[lines.length - 1]) + 1 };
}

export function positionIn(json: Json | undefined): Position | undefined {
  const cursor = cursorOf(json);
  return cursor && positionAt(cursor.text, cursor.start);
}

/** Gives a parser's error, and its causes, the position of the cursor, unless they have one. */
export function locate(error: EngineError, json: Json | undefined): EngineError {
  const { position, causedBy } = error.details;
  if (position || !POSITIONED.includes(error.type)) return error;
  return error.with({ position: positionIn(json), causedBy: causedBy && locate(causedBy, json) });
}

/** Runs a parser of `json`. The body of a request needs no such call, but a line of one does. */
export function located<T>(json: Json | undefined, parse: () => T): T {
  try {
    return parse();
  } catch (thrown) {
    throw thrown instanceof EngineError ? locate(thrown, json) : thrown;
  }
}
