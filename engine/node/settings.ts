import { illegalArgument } from '../errors.js';
import { parseBoolean, parseDecimal } from '../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject, isScalar, newObject } from '../json/value.js';

/** `null` asks for a reset to the default. */
export type SettingValue = string | string[] | null;

function* flatten(prefix: string, value: Json): Generator<[string, SettingValue]> {
  if (isObject(value)) {
    for (const [key, child] of entriesOf(value)) yield* flatten(prefix ? `${prefix}.${key}` : key, child);
  } else if (!Array.isArray(value)) {
    yield [prefix, value === null ? null : String(value)];
  } else if (value.every(isScalar)) {
    yield [prefix, value.map(String)];
  } else {
    throw illegalArgument(`Failed to load settings: [${prefix}] can only hold a list of values`);
  }
}

/** Immutable settings as the server keeps them: dotted keys, and every value a string or a list of strings. */
export class Settings {
  private readonly values: ReadonlyMap<string, SettingValue>;

  constructor(entries: Iterable<readonly [string, SettingValue]> = []) {
    this.values = new Map(entries);
  }

  static fromJson(json: JsonObject): Settings {
    return new Settings(flatten('', json));
  }

  entries(): [string, SettingValue][] {
    return [...this.values];
  }

  has(key: string): boolean {
    return this.values.get(key) != null;
  }

  string(key: string): string | undefined {
    const value = this.values.get(key) ?? undefined;
    return Array.isArray(value) ? `[${value.join(', ')}]` : value;
  }

  number(key: string): number | undefined {
    const text = this.string(key);
    const value = text === undefined ? undefined : parseDecimal(text);
    if (text !== undefined && value === undefined)
      throw illegalArgument(`Failed to parse value [${text}] for setting [${key}]`);
    return value;
  }

  boolean(key: string): boolean | undefined {
    const text = this.string(key);
    return text === undefined ? undefined : parseBoolean(text);
  }

  /** A list, or a string of values with commas between them. */
  list(key: string): string[] | undefined {
    const value = this.values.get(key) ?? undefined;
    if (typeof value !== 'string') return value;
    return value === '' ? [] : value.split(',').map((item) => item.trim());
  }

  /** The settings below `prefix.`, without it. */
  under(prefix: string): Settings {
    const below = this.entries().filter(([key]) => key.startsWith(`${prefix}.`));
    return new Settings(below.map(([key, value]) => [key.slice(prefix.length + 1), value]));
  }

  /** The settings below `prefix.`, by the next part of their key. */
  groups(prefix: string): Map<string, Settings> {
    const below = this.under(prefix);
    const names = new Set(below.entries().map(([key]) => key.split('.')[0]));
    return new Map([...names].map((name) => [name, below.under(name)]));
  }

  filter(keep: (key: string) => boolean): Settings {
    return new Settings(this.entries().filter(([key]) => keep(key)));
  }

  /** These settings with `changes` laid over them. A `null` removes its key. */
  merge(changes: Settings): Settings {
    const merged = new Map([...this.values, ...changes.values]);
    return new Settings([...merged].filter(([, value]) => value !== null));
  }

  toJson(options: { flat?: boolean } = {}): JsonObject {
    const sorted = this.entries().sort(([left], [right]) => (left < right ? -1 : 1));
    if (options.flat) return newObject(sorted);
    const root = newObject();
    for (const [key, value] of sorted) {
      const parts = key.split('.');
      let parent = root;
      // Where a key is both a value and a prefix of others, the longer keys keep their dots.
      while (parts.length > 1 && (parent[parts[0]] === undefined || isObject(parent[parts[0]]))) {
        parent = (parent[parts.shift() as string] ??= newObject()) as JsonObject;
      }
      parent[parts.join('.')] = value;
    }
    return root;
  }
}
