// The server parses a body as a stream, and an error names the token that its parser stood on.
// The engine parses a tree, so each body has a cursor, which readers move to what they take.
import { EngineError, type Position } from '../errors.js';
import { type Json, type JsonObject, entriesOf } from './value.js';

type Container = JsonObject | Json[];

/** How the server holds JSON that is no request body: a document or a line as bytes, a rendered template as text. */
export type Origin = 'bytes' | 'text';

/** The text of one body, and the offsets of its current token. */
export interface Cursor {
  readonly text: string;
  readonly origin?: Origin;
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
  const lines = text.slice(0, Math.max(0, offset)).split(/\r\n?|\n/);
  const outside = offset < 0 ? offset : Math.max(0, offset - text.length);
  return { line: lines.length, col: Buffer.byteLength(lines[lines.length - 1]) + 1 + outside };
}

export function positionIn(json: Json | undefined): Position | undefined {
  const cursor = cursorOf(json);
  return cursor && positionAt(cursor.text, cursor.start);
}

/** Gives a parser's error, and its causes, the position of the cursor, unless they have one. */
export function locate(error: EngineError, json: Json | undefined): EngineError {
  const { position, causedBy } = error.details;
  if (position !== undefined || !POSITIONED.includes(error.type)) return error;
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

const NEXT_TOKEN = /[\s,:]*("(?:[^"\\]|\\.)*"|[\w.+-]+|.)(?=\s*(:)?)/y;
const TOKEN_NAMES: Partial<Record<string, string>> = {
  '{': 'START_OBJECT',
  '}': 'END_OBJECT',
  '[': 'START_ARRAY',
  ']': 'END_ARRAY',
  '"': 'VALUE_STRING',
  t: 'VALUE_BOOLEAN',
  f: 'VALUE_BOOLEAN',
  n: 'VALUE_NULL',
};

export function tokenAt(text: string, offset: number): string {
  return TOKEN_NAMES[text[offset]] ?? 'VALUE_NUMBER';
}

/** Moves one token on, as the parsers do that look ahead before they give up, and gives its name. */
export function moveToNext(json: Json | undefined): string {
  const cursor = cursorOf(json);
  NEXT_TOKEN.lastIndex = cursor?.end ?? 0;
  const [, token, colon] = NEXT_TOKEN.exec(cursor?.text ?? '') ?? [];
  if (!cursor || !token) return 'null';
  move(cursor, NEXT_TOKEN.lastIndex - token.length, NEXT_TOKEN.lastIndex);
  return colon ? 'FIELD_NAME' : tokenAt(token, 0);
}

/** For the messages that have the position in their text, as `1:23`. */
export function placeIn(json: Json | undefined): string {
  const { line, col } = positionIn(json) ?? { line: -1, col: -1 };
  return `${line}:${col}`;
}

/** Maps the items of an array, with the cursor on each in turn. */
export function mapItems<T>(items: Json[], parse: (item: Json) => T): T[] {
  return items.map((item, at) => {
    moveTo(items, at);
    return parse(item);
  });
}

/** Maps the members of an object, with the cursor on each value in turn. */
export function mapMembers<T>(object: JsonObject, parse: (key: string, value: Json) => T): T[] {
  return entriesOf(object).map(([key, value]) => {
    moveTo(object, key);
    return parse(key, value);
  });
}

/** Where the token before `offset` starts, which is the last one that a parser has read when it meets bad syntax. */
export function positionBefore(text: string, offset: number): Position {
  let start = 0;
  NEXT_TOKEN.lastIndex = 0;
  for (let match = NEXT_TOKEN.exec(text); match && NEXT_TOKEN.lastIndex <= offset; match = NEXT_TOKEN.exec(text)) {
    const isUnread =
      match[2] !== undefined ? NEXT_TOKEN.lastIndex === offset : /^(?!true$|false$|null$)[a-z]/i.test(match[1]);
    if (!isUnread) start = NEXT_TOKEN.lastIndex - match[1].length;
  }
  return positionAt(text, start);
}
