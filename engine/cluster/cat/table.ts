import type { Trait } from '../../dialects/trait.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';

export interface Column {
  name: string;
  aliases: string[];
  description: string;
  alignRight: boolean;
  /** Shown only when `h` asks for it. */
  hidden?: boolean;
  /** The eras that have it. All, unless given. */
  when?: Trait<boolean>;
}

/** Sizes and durations keep their number, for sorting and for the `bytes` and `time` parameters. */
export type Cell = string | number | boolean | { bytes: number } | { millis: number } | undefined;

/** By column name. */
export type Row = Record<string, Cell>;

/** One `_cat` API. */
export interface CatTable {
  name: string;
  /** The placeholder that its path may end with. */
  placeholder?: string;
  /** Its `Warning`, in the eras that have one. */
  deprecation?: Trait<string | undefined>;
  /** How `GET /_cat` shows it, where that is not by all of its paths. */
  listedPaths?: string[];
  params: string[];
  /** The eras that have it. All, unless given. */
  when?: Trait<boolean>;
  columns: Column[];
  /** Columns that only some requests have. */
  extraColumns?(request: RestRequest): Column[];
  rows(request: RestRequest, node: Node): Row[];
}

export const STATE_PARAMS = ['local', 'master_timeout'];

/** `names` is the column's name and then its aliases, with spaces between. */
export function text(names: string, description: string): Column {
  const [name, ...aliases] = names.split(' ');
  return { name, aliases, description, alignRight: false };
}

export function figure(names: string, description: string): Column {
  return { ...text(names, description), alignRight: true };
}

export function hidden(...columns: Column[]): Column[] {
  return columns.map((column) => ({ ...column, hidden: true }));
}

export function only(when: Trait<boolean>, ...columns: Column[]): Column[] {
  return columns.map((column) => ({ ...column, when }));
}

export const CLOCK_COLUMNS = [
  text('epoch t time', 'seconds since 1970-01-01 00:00:00'),
  text('timestamp ts hms hhmmss', 'time in HH:MM:SS'),
];

export function timeOfDay(millis: number): string {
  return new Date(millis).toISOString().slice(11, 19);
}

export function clockCells(node: Node): Row {
  return { epoch: Math.floor(node.now() / 1000), timestamp: timeOfDay(node.now()) };
}
