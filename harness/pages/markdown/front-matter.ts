import type { SourceLine } from '../../files/source-lines.js';
import { looseYaml } from '../site-config.js';

export interface FrontMatter {
  /** With its delimiters. */
  length: number;
  read(): unknown;
}

const NONE: FrontMatter = { length: 0, read: () => undefined };

/** Of Hugo's TOML, only the plain values that a page can show. */
function tomlValues(texts: readonly string[]): Record<string, unknown> {
  const tables = new Map<string, [string, string][]>([['', []]]);
  let table = '';
  for (const text of texts) {
    table = /^\[(\w+)\]$/.exec(text)?.[1] ?? table;
    const [, key, double, single, bare] = /^\s*([\w-]+)\s*=\s*(?:"([^"\\]*)"|'([^']*)'|([\w.+-]+))/.exec(text) ?? [];
    if (key) tables.set(table, [...(tables.get(table) ?? []), [key, double ?? single ?? bare]]);
  }
  return Object.fromEntries(
    [...tables].flatMap(([name, values]): [string, unknown][] =>
      name ? [[name, Object.fromEntries(values)]] : values,
    ),
  );
}

export function frontMatterOf(lines: readonly SourceLine[]): FrontMatter {
  const opening = lines[0]?.text;
  if (opening !== '---' && opening !== '+++') return NONE;
  // A page may start with a rule instead, and then the next rule ends nothing.
  const stop = lines.findIndex(({ text }, at) => at > 0 && (text === opening || /^(\.\.\.$|```|~~~)/.test(text)));
  if (stop < 0 || /^[`~]/.test(lines[stop].text)) return NONE;
  const texts = lines.slice(1, stop).map(({ text }) => text);
  const first = texts.find((text) => !/^\s*(#|$)/.test(text));
  if (first !== undefined && !/^\s*(\{\s*("|\w+:|$)|\[\w|[\w"'$@][^:=]*[:=])/.test(first)) return NONE;
  return { length: stop + 1, read: () => (opening === '+++' ? tomlValues(texts) : looseYaml(texts.join('\n'))) };
}
