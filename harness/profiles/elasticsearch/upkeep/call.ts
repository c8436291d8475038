import { parse as parseYaml } from 'yaml';
import { parseJsonText } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import type { TargetRequest } from '../../../targets/target.js';

const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;

function decode(segment: string): string {
  return new URLSearchParams(`name=${segment.replaceAll('+', '%2B').replaceAll('&', '%26')}`).get('name') ?? '';
}

/** JSON as the server reads it, with comments. `undefined` if it is none. */
export function readJson(text: string): Value | undefined {
  for (const spelling of [(): string => text, (): string => text.replace(STRING_OR_COMMENT, '$1')]) {
    try {
      return parseJsonText(spelling());
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The texts in a value that is a text or a list of them. */
export function textsOf(value: Value | undefined): string[] {
  return [value].flat().flatMap((item) => (typeof item === 'string' || typeof item === 'number' ? String(item) : []));
}

/** A page's request, taken apart as the server's router would. */
export class Call {
  readonly method: string;
  readonly segments: string[];
  /** The decoded segments, with a slash between them. */
  readonly route: string;
  readonly query: URLSearchParams;
  readonly body: string;
  private readonly isYaml: boolean;
  private parsed?: { value: Value | undefined };

  constructor({ method, path, body, headers }: TargetRequest) {
    const [, location, query] = /^([^?]*)\??([^]*)$/.exec(path) ?? [];
    this.method = method.toUpperCase();
    this.segments = location.split('/').filter(Boolean).map(decode);
    this.route = this.segments.join('/');
    this.query = new URLSearchParams(query);
    this.body = body ?? this.query.get('source') ?? '';
    this.isYaml = /yaml/.test(headers?.['content-type'] ?? '') || this.body.startsWith('---');
  }

  get label(): string {
    return `${this.method} /${this.route}`;
  }

  get mayWrite(): boolean {
    return !['GET', 'HEAD', 'OPTIONS'].includes(this.method);
  }

  get json(): Value | undefined {
    this.parsed ??= { value: readJson(this.body) ?? (this.isYaml ? this.yaml() : undefined) };
    return this.parsed.value;
  }

  private yaml(): Value | undefined {
    try {
      return parseYaml(this.body) as Value;
    } catch {
      return undefined;
    }
  }
}
