import { posix } from 'node:path';
import { type Inclusion, foldersAbove } from '../includes.js';
import { type RegionSyntax, type Selection, byNumbers, byRangeList, byRegions, byTexts } from '../line-selection.js';
import { type Options, parseOptions } from './options.js';

export interface MarkdownInclusion extends Inclusion {
  /** The file is shown as a block in this language, and is not read as Markdown. */
  language?: string;
}

type Reader = (match: string[], file: string) => MarkdownInclusion;

const SNIPPET_SECTIONS: RegionSyntax = {
  pattern: /-8<-+\s+\[\s*(?<edge>start|end)\s*:\s*(?<name>[\w-]+)\s*\]/,
  opening: 'start',
  describe: (name) => `[start:${name}]`,
};
const EDITOR_REGIONS: RegionSyntax = {
  pattern: /^\s*(?:(?:\/\/|<!--|\/\*|#)\s*#?|#)(?<edge>region|endregion)\b\s*(?<name>\w[\w-]*)?/,
  opening: 'region',
  describe: (name) => `#region ${name}`,
};
const ANCHORS: RegionSyntax = {
  pattern: /\b(?<edge>ANCHOR|ANCHOR_END):\s*(?<name>[\w-]+)/,
  opening: 'ANCHOR',
  describe: (name) => `ANCHOR: ${name}`,
};

export const SNIPPET_LIST = /^\s*-+8<-+$/;

/** A file beside the page, or from a root of the site, which is some folder above it. */
export function locate(target: string, file: string, below: readonly string[] = ['']): Inclusion {
  if (/^\w+:\/\//.test(target)) return { target, paths: [], obstacle: 'docproof fetches no page from a URL.' };
  if (target.includes('{')) return { target, paths: [], obstacle: 'Its name is worked out when the site is built.' };
  const fromRoot = target.replace(/^(@site|@|<rootDir>)?\//, '');
  const folders = /^\.\.?\//.test(target) ? [posix.dirname(file)] : foldersAbove(file);
  // What starts at a root is looked for from the top.
  if (fromRoot !== target) folders.reverse();
  return { target, paths: folders.flatMap((folder) => below.map((inner) => posix.join(folder, inner, fromRoot))) };
}

export function languageOfFile(target: string): string {
  return posix.extname(target).slice(1);
}

/** `file`, `file:3:8`, `file:3:4,7:9` or `file:section`. */
export function snippet(spec: string, file: string): Inclusion {
  const [, target, part] = /^((?:\w+:\/\/)?[^:]*)(?::(.*))?$/.exec(spec) ?? [];
  const inclusion = locate(target, file, ['', 'docs']);
  if (!part) return { ...inclusion, select: byRegions(['**'], SNIPPET_SECTIONS) };
  const ranges = part.split(',').map((range) => range.split(':') as [string, string?]);
  return { ...inclusion, select: /^[\d:,]+$/.test(part) ? byNumbers(ranges) : byRegions([part], SNIPPET_SECTIONS) };
}

function inTurn(...selections: (Selection | undefined)[]): Selection {
  // Later selections count lines from the start of what the earlier ones left.
  return (lines) =>
    selections.reduce(
      (left, select, at) =>
        select?.(at === 0 ? left : left.map((line, index) => ({ ...line, line: index + 1 }))) ?? left,
      lines,
    );
}

function region(name: string | undefined): Selection | undefined {
  return name ? byRegions([name], EDITOR_REGIONS) : undefined;
}

/** The options with which Sphinx, Pandoc's filters and MkDocs' plugins pick a part of a file. */
export function partByOptions(options: Options): Selection {
  const [lines, name] = [options.get('lines'), options.get('snippet')];
  const [first, last] = [options.get('startline'), options.get('endline')];
  const texts = byTexts({
    startAfter: options.get('start-after') ?? options.get('start') ?? (name && `start snippet ${name}`),
    startAt: options.get('start-at'),
    endBefore: options.get('end-before') ?? options.get('end') ?? (name && `end snippet ${name}`),
    endAt: options.get('end-at'),
  });
  const [skipped, stop] = [options.get('start-line'), options.get('end-line')];
  const numbers = byNumbers([[skipped ? String(Number(skipped) + 1) : first, stop ?? last]]);
  return inTurn(numbers, texts, lines ? byRangeList(lines, '-') : undefined);
}

const liquidInclude: Reader = ([, tag, double, single, bare, rest], file) => {
  const target = double ?? single ?? bare;
  const isJekyll = tag === 'include' && bare !== undefined;
  const inclusion = locate(target, file, isJekyll ? ['_includes'] : ['', '_includes', 'docs']);
  // A theme brings its own HTML, and the parameters of such an include are not about lines.
  if (isJekyll) return { ...inclusion, optional: /\.(html|svg|liquid)$/.test(target) };
  return { ...inclusion, select: partByOptions(parseOptions(rest)) };
};

const shortcode: Reader = ([, rest], file) => {
  const options = parseOptions(rest);
  const target = options.get('file') ?? options.get('path') ?? /^\s*"?([^\s"]*)/.exec(rest)?.[1] ?? '';
  const named = options.get('lang') ?? options.get('language');
  const language = named ?? (options.get('code') === 'true' ? languageOfFile(target) : undefined);
  return { ...locate(target, file, ['', 'assets', 'static']), language };
};

const DIRECTIVES: [RegExp, Reader][] = [
  [/^-+8<-+\s+(["'])(.+)\1$/, ([, , spec], file) => snippet(spec, file)],
  [
    /^\{%-?\s*(include|include_relative|include-markdown|render)\s+(?:"([^"]+)"|'([^']+)'|(\{\{.*?\}\}\S*|[^\s%]+))(.*?)-?%\}$/,
    liquidInclude,
  ],
  [/^\{\{[<%]\s*(?:include|readfile|readFile)\s(.*?)\/?[>%]\}\}$/, shortcode],
  [/^\{!\s*(\S+?)\s*!\}$|^!include\s+(\S+)$/, ([, braced, bare], file) => locate(braced ?? bare, file, ['', 'docs'])],
  [
    /^<!--\s*@include:\s*([^\s#{]+)(?:#([\w-]+))?(?:\{(\d*)[,-](\d*)\})?\s*-->$/,
    ([, target, name, first, last], file) => ({
      ...locate(target, file),
      select: inTurn(region(name), byNumbers([[first, last]])),
    }),
  ],
  [
    /^<<<\s+([^\s#{]+)(?:#([\w-]+))?\s*(?:\{[\d,\s-]*([a-z][\w-]*)?[^}]*\})?\s*(?:\[.*\])?$/,
    ([, target, name, language], file) => ({
      ...locate(target, file),
      select: region(name),
      language: language ?? languageOfFile(target),
    }),
  ],
  [
    /^\{\{\s*#include\s+([^\s:}]+)(?::([^\s}]*))?\s*\}\}$/,
    ([, target, part = '**'], file) => ({
      ...locate(target, file),
      select: /^[\d:]+$/.test(part) ? byRangeList(part, ':') : byRegions([part], ANCHORS),
    }),
  ],
];

/** What a line includes, if it is a directive of one of the generators. `file` is the one that it stands in. */
export function inclusionIn(text: string, file: string): MarkdownInclusion | undefined {
  if (!/^\s*(-+8<|\{[%!{]|<[<!]|!i)/.test(text)) return undefined;
  for (const [pattern, read] of DIRECTIVES) {
    const match = pattern.exec(text.trim());
    if (match) return read(match, file);
  }
  return undefined;
}
