import { PageError } from '../errors.js';
import type { TracedText } from '../snippets/traced-text.js';

/** One command of a shell block, as far as its first pipe or redirection. */
export interface ShellCommand {
  line: number;
  words: string[];
  /** The shell would put something in: a variable, a file, or a command's output. */
  expands: boolean;
}

const PIECE =
  /'([^']*)'|\$'((?:[^'\\]|\\[^])*)'|"([^"\\]*(?:\\[^][^"\\]*)*)"|\\([^])|([^\s'"\\;&|<>$]+|\$)|(\n|;|&&?|\|\|)|([|<>])|([^\S\n]+)/y;
const EXPANSION = /(?<!\\)(\$[\w{(]|`)/;
const ANSI_ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
]);

/** Splits text into commands and words as a POSIX shell would, and runs nothing. */
export function shellCommands(traced: TracedText): ShellCommand[] {
  const { text } = traced;
  const commands: ShellCommand[] = [];
  let command: ShellCommand | undefined;
  let inWord = false;
  let isPiped = false;
  for (let at = 0; at < text.length;) {
    if (!inWord && text[at] === '#') at = text.includes('\n', at) ? text.indexOf('\n', at) : text.length;
    PIECE.lastIndex = at;
    const match = PIECE.exec(text);
    if (!match && at >= text.length) break;
    if (!match) throw new PageError('invalid-curl', traced.lineAt(at), 'a quote in this command is never closed');
    const [piece, single, ansi, double, escaped, bare, end, pipe] = match;
    const content =
      single ??
      ansi?.replace(/\\([^])/g, (_escape, letter: string) => ANSI_ESCAPES.get(letter) ?? letter) ??
      double?.replace(/\\([\n"\\$`])/g, (_escape, quoted: string) => (quoted === '\n' ? '' : quoted)) ??
      (escaped === '\n' ? undefined : escaped) ??
      bare;
    if (content !== undefined && !isPiped) {
      command ??= commands[commands.push({ line: traced.lineAt(at), words: [], expands: false }) - 1];
      command.words.push((inWord ? (command.words.pop() ?? '') : '') + content);
      command.expands ||= EXPANSION.test(double ?? (bare === '$' ? text.slice(at, at + 2) : (bare ?? '')));
    }
    if (escaped !== '\n') inWord = content !== undefined;
    if (pipe === '<' && command && !isPiped) command.expands = true;
    if (pipe) isPiped = true;
    if (end) [command, isPiped] = [undefined, false];
    at += piece.length;
  }
  return commands;
}
