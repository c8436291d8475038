import { isRecord, toJsonText, valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';

export type Path = readonly (string | number)[];

const EMBEDDED = /\$\{([^}]+)\}/g;
const STRING_OR_BARE_REFERENCE = /"[^"\\]*(?:\\.[^"\\]*)*"|\$[\w.$]+/g;

export function splitPath(path: string): string[] {
  return path
    .split(/(?<!\\)\./)
    .filter((key) => key !== '')
    .map((key) => key.replaceAll('\\.', '.'));
}

export function joinPath(path: Path): string {
  return path.map((key) => String(key).replaceAll('.', '\\.')).join('.');
}

function asText(value: Value): string {
  return typeof value === 'string' ? value : toJsonText(value);
}

/** The latest response and the values saved by `set`. A `$name` that names neither is ordinary text. */
export class Stash {
  private readonly values = new Map<string, Value>();

  get body(): Value | undefined {
    return this.values.get('body');
  }

  set(name: string, value: Value): void {
    this.values.set(name, value);
  }

  isReference(text: string): boolean {
    return text.startsWith('$') && (text === '$_path' || this.values.has(splitPath(text.slice(1))[0]));
  }

  /** What a string of the page stands for at `path`. `undefined` if it refers to something that is not there. */
  resolve(text: string, path: Path = []): Value | undefined {
    if (!text.includes('$')) return text;
    if (this.isReference(text)) return this.dereference(text.slice(1), path);
    return text.replace(EMBEDDED, (whole, reference: string) => {
      const value = this.isReference(`$${reference}`) ? this.dereference(reference, path) : undefined;
      return value === undefined ? whole : asText(value);
    });
  }

  resolveText(text: string, path: Path = []): string {
    return asText(this.resolve(text, path) ?? text);
  }

  /** The value at a test step's path: in the latest response, unless the path is itself a reference. */
  lookUp(path: string): Value | undefined {
    return this.isReference(path) ? this.dereference(path.slice(1), []) : this.descend(this.body, splitPath(path), []);
  }

  fillUrl(url: string): string {
    return url.replace(/\$\{[^}]+\}|\$[\w.]+/g, (reference) => {
      const text = this.resolveText(reference);
      return text === reference ? reference : encodeURIComponent(text);
    });
  }

  /** Replaces references in JSON text, and leaves every other byte as it is. */
  fillBody(body: string): string {
    if (!body.includes('$')) return body;
    return body.replace(STRING_OR_BARE_REFERENCE, (token) => {
      const text = token.startsWith('"') ? token.slice(1, -1) : token;
      if (this.isReference(text)) return toJsonText(this.resolve(text.replaceAll('\\\\.', '\\.')) ?? text);
      return token.replace(EMBEDDED, (reference) => {
        const filled = this.resolveText(reference);
        return filled === reference ? reference : JSON.stringify(filled).slice(1, -1);
      });
    });
  }

  private dereference(reference: string, path: Path): Value | undefined {
    if (reference === '_path') return joinPath(path);
    const [name, ...keys] = splitPath(reference);
    return this.descend(this.values.get(name), keys, path);
  }

  private descend(start: Value | undefined, keys: readonly string[], path: Path): Value | undefined {
    return keys.reduce((value, key) => {
      if (key === '$_path') return valueAt(value, ...path);
      if (key === '_arbitrary_key_' && isRecord(value)) return Object.keys(value)[0];
      return valueAt(value, this.resolveText(key));
    }, start);
  }
}
