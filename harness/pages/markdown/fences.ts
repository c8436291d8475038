import { type SourceLine, isBlank, withoutPrefix } from '../../files/source-lines.js';
import { byRangeList } from '../line-selection.js';
import { CODE_INDENT, dedent, indentOf } from './containers.js';
import type { Cursor, Enclosure, EnclosureForm } from './enclosure.js';
import { languageOfFile, locate, partByOptions } from './include-syntax.js';
import { type Options, classesIn, languageAmong, parseOptions } from './options.js';

type Extent = Pick<Enclosure, 'content' | 'end' | 'rest' | 'lacks'>;
type Meaning = Omit<Enclosure, 'end'>;

const OPENING = /^\s*(?:(`{3,})([^`]*)|(~{3,})(.*)|(:{3,})\s*(\{(?:code[\w-]*|sourcecode|(?:literal)?include)\}.*))$/;
const DIRECTIVE = /^\{([A-Za-z][\w:-]*)\}\s*(.*)$/;
const CODE_DIRECTIVE = /^(code|code-block|code-cell|sourcecode)$/;
const PROSE_DIRECTIVE =
  /^(admonition|attention|caution|danger|error|hint|important|note|seealso|tip|warning|dropdown|tab-set|tab-item|tabs?|card|grid|eval-rst)$/;
const NESTED_BLOCK = /^[\s>*-]*(```|~~~|:::)/;
const RST_CODE = /^\s*\.\. (code|code-block|sourcecode|literalinclude)::\s*(.*)$/;

function extentOf(mark: string, indent: number, cursor: Cursor, isLenient: boolean): Extent | undefined {
  const { lines, at, containers, commentEnd } = cursor;
  const content: SourceLine[] = [];
  let hasLeft = false;
  for (let end = at + 1; end < lines.length; end++) {
    const strict = containers.within(lines[end]);
    const inner = strict ?? (isLenient ? containers.within(lines[end], true) : undefined);
    hasLeft ||= !strict;
    if (!inner) return isLenient ? undefined : { content, end: end - 1, lacks: mark };
    const text = inner.text.trimStart();
    if (text.startsWith(mark) && indentOf(inner.text) < indent + CODE_INDENT) {
      const after = /^(.)\1*\s*(.*)$/.exec(text)?.[2] ?? '';
      if (after === '') return { content, end };
      if (commentEnd && after.search(commentEnd) === 0)
        return { content, end, rest: withoutPrefix(inner, inner.text.length - after.length) };
    }
    if (hasLeft && text.includes(mark)) return undefined;
    if (commentEnd && text.search(commentEnd) === 0) return { content, end: end - 1, lacks: mark };
    content.push(dedent(inner, indent));
  }
  return hasLeft ? undefined : { content, end: lines.length - 1, lacks: mark };
}

/** The `:name: value` lines or the YAML that a directive starts with, and what is left. */
function splitOptions(content: SourceLine[]): { options: Options; body: SourceLine[] } {
  const isYaml = content[0]?.text === '---';
  const stop = content.findIndex(({ text }, at) =>
    isYaml ? at > 0 && text === '---' : !/^\s*:[\w-]+:(\s|$)/.test(text),
  );
  const length = stop < 0 ? (isYaml ? 0 : content.length) : stop + Number(isYaml);
  const entries = content.slice(0, length).flatMap(({ text }): [string, string][] => {
    const [, name, value] = /^\s*:?([\w-]+):\s*(.*)$/.exec(text) ?? [];
    return name ? [[name, value.replace(/^(["'])(.*)\1$/, '$2')]] : [];
  });
  const body = content.slice(length);
  return { options: new Map(entries), body: length > 0 && body[0]?.text === '' ? body.slice(1) : body };
}

function directiveMeaning(directive: string, argument: string, content: SourceLine[], file: string): Meaning {
  const isInclude = directive === 'literalinclude' || directive === 'include';
  const { options, body } = splitOptions(isInclude ? content.filter((line) => !isBlank(line)) : content);
  const name = options.get('name') ?? options.get('label');
  if (CODE_DIRECTIVE.test(directive)) {
    const fillsVariables = options.has('substitutions') || options.has('subs') || /\bsubs=true/.test(argument);
    return { holds: 'code', content: body, language: languageIn(argument), name, fillsVariables };
  }
  if (isInclude) {
    const isCode = directive === 'literalinclude' || options.has('literal') || options.has('code');
    const language = options.get('language') || options.get('lang') || options.get('code') || languageOfFile(argument);
    const inclusion = { ...locate(argument, file), select: partByOptions(options) };
    return { holds: isCode ? 'code' : 'markdown', content: [], language: language.toLowerCase(), name, inclusion };
  }
  // Any other name is an extension's container, or a language as Quarto writes it.
  const isContainer = PROSE_DIRECTIVE.test(directive) || content.some(({ text }) => NESTED_BLOCK.test(text));
  return isContainer ? { holds: 'markdown', content: body } : { holds: 'code', content, language: directive };
}

/** The first word, without the options that generators glue to it: `console{1,3}`, `console:line-numbers`. */
function languageIn(info: string): string | undefined {
  // A brace that never closes stays in the name, for the safety net to see.
  if (/^\{[^}]*$/.test(info)) return info;
  const options = parseOptions(info);
  const named = options.get('lang') ?? options.get('language');
  const [word] = /^\.?[\w+#.-]*/.exec(info) ?? [''];
  if (word === '' || /^=\S/.test(info.slice(word.length)))
    return named?.toLowerCase() ?? languageAmong(classesIn(info)) ?? /^\{\s*([\w-]+)[\s,]/.exec(info)?.[1];
  return word.toLowerCase().replace(/^\.|^language-|-vue$/g, '');
}

function meaningOf(info: string, content: SourceLine[], file: string): Meaning {
  const [, directive, argument] = DIRECTIVE.exec(info) ?? [];
  if (directive) return directiveMeaning(directive, argument, content, file);
  if (info === 'mdx-code-block' || info === '{=html}') return { holds: 'markdown', content };
  const options = parseOptions(info);
  const meaning: Meaning = {
    holds: 'code',
    content,
    language: languageIn(info),
    name: /^\{(?:[^"}]*\s)?#([\w.:-]+)/.exec(info)?.[1],
    fillsVariables: options.get('subs') === 'true' || /^\S+-vue\b/.test(info),
  };
  // With text of its own, a fence's `file` is only a caption.
  const source = options.get('include') ?? (content.every(isBlank) ? options.get('file') : undefined);
  if (source === undefined) return meaning;
  const [target, lines] = source.split('#');
  const select = lines ? byRangeList(lines.replaceAll('L', ''), '-') : partByOptions(options);
  return { ...meaning, inclusion: { ...locate(target, file), select } };
}

/** A fence of backticks or tildes, and the colon fences of MyST that show code. */
export const fence: EnclosureForm = (opening, cursor) => {
  const match = OPENING.exec(opening.text);
  if (!match) return undefined;
  const [mark, info] = match.slice(1).filter((group) => group !== undefined);
  const indent = indentOf(opening.text);
  // Writers often indent a fence in a list and not its text, which is safe to forgive if the fence then closes.
  const extent = extentOf(mark, indent, cursor, true) ?? extentOf(mark, indent, cursor, false);
  if (!extent) return undefined;
  // Such a fence has lost its end, though Markdown finds one further on.
  const swallows = extent.content.flatMap(({ text }) =>
    text.startsWith(mark) ? (/^[`~] *([\w{].*)$/.exec(text.slice(mark.length - 1))?.[1] ?? []) : [],
  );
  return { ...extent, ...meaningOf(info.trim(), extent.content, cursor.file), swallows };
};

/** The lines from `start` on that are indented by `width` columns or more, without that indentation. */
function indentedRun(start: number, width: number, { lines, containers }: Cursor): SourceLine[] {
  const run: SourceLine[] = [];
  for (let at = start; at < lines.length; at++) {
    const inner = containers.within(lines[at]);
    if (!inner || (!isBlank(inner) && indentOf(inner.text) < width)) break;
    run.push(dedent(inner, width));
  }
  return run.slice(0, run.findLastIndex((line) => !isBlank(line)) + 1);
}

/** reStructuredText's directives, as MyST's `eval-rst` holds them. */
export const rstDirective: EnclosureForm = (opening, cursor) => {
  const [, directive, argument] = RST_CODE.exec(opening.text) ?? [];
  if (!directive) return undefined;
  const run = indentedRun(cursor.at + 1, indentOf(opening.text) + 1, cursor);
  const width = indentOf(run.find((line) => !isBlank(line))?.text ?? '');
  const content = run.map((line) => dedent(line, width));
  return { ...directiveMeaning(directive, argument, content, cursor.file), end: cursor.at + run.length };
};

/** Indented code is a block if it starts as a request or as JSON, or names its language as Python-Markdown allows. */
export function indentedCode(opening: SourceLine, cursor: Cursor): Enclosure {
  const content = [dedent(opening, CODE_INDENT), ...indentedRun(cursor.at + 1, CODE_INDENT, cursor)];
  const end = cursor.at + content.length - 1;
  const language = /^(?::::|#!)([\w-]+)(\s|$)/.exec(content[0].text)?.[1];
  if (language) return { holds: 'code', content: content.slice(1), end, language };
  const isExample = /^\s*((GET|PUT|POST|DELETE|HEAD|PATCH) +\S|curl |[[{]\s*("|\{\s*"|$))/.test(content[0].text);
  return { holds: isExample ? 'code' : 'aside', content, end };
}
