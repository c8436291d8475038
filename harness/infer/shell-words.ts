import { PageError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { TracedText } from '../snippets/traced-text.js';

/** Stands on both sides of what only a shell could fill in: a variable's name, or a command. */
export const UNKNOWN = '\0';

export interface ShellCommand {
  line: number;
  words: string[];
  /** A here-document or a here-string. */
  input?: string;
  inputFile?: string;
  outputFile?: string;
  appends?: boolean;
  /** The command whose output it reads. */
  pipedFrom?: ShellCommand;
  /** Where in the text the next command line starts. */
  end?: number;
  /** An `&` without quotes ends it in the middle of a word. */
  isCutOff?: boolean;
}

/** Commands with their prompts, among which a line without one is output. */
export const TRANSCRIPT = /^[ \t]*\S*[$%>][ \t]+(?:(?:sudo|docker|podman|kubectl)\s(?:.*\s)?)?curl\s/m;
export const UNCLOSED_QUOTE = 'a quote in this command is never closed';

const PROMPT = /[ \t]*(?:\S*[$%>])[ \t]+(?=\S)/y;
const SPACE = /(?:[^\S\n]|\\\n)+|#.*/y;
const SEPARATOR = /\n|;|&&|\|\||\|&?|&(?!>)/y;
const REDIRECTION = /<<<|<<-?|\d?<(?![\w.-]+>)|[\d&]?>>?[&|]?/y;
// To a shell `<host>` is two redirections, but its author means a placeholder.
const PIECE =
  /'([^']*)'|\$'((?:[^'\\]|\\[^])*)'|"([^"\\]*(?:\\[^][^"\\]*)*)"|((?:\\[^]|\$\([^()]*\)|\$\{[^{}]*\}|`[^`]*`|<[\w.-]+>|\$(?!')|[^\s'"\\;&|<>$]){1,4096})/y;
const EXPANSION = /\\([^])|\$([A-Za-z_]\w*|\d)|\$\{(\w+)(?::?[-=]([^{}]*))?\}|(\$[({]|`)/g;
const ASSIGNMENT = /^([A-Za-z_]\w*)=([^]*)$/;
const ANSI_ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };
const ESCAPABLE = { bare: /[^]/, quoted: /["\\$`]/, document: /[\\$`]/ };

interface HereDocument {
  command: ShellCommand;
  delimiter: string;
  isLiteral: boolean;
  stripsTabs: boolean;
}

class ShellReader {
  readonly commands: ShellCommand[] = [];
  private readonly variables = new Map<string, string>();
  private readonly documents: HereDocument[] = [];
  private room: number = LIMITS.rewrittenBlockLength;
  private at = 0;

  constructor(private readonly traced: TracedText) {
    const isTranscript = TRANSCRIPT.test(traced.text);
    while (this.at < traced.text.length) {
      if (isTranscript && !this.token(PROMPT) && !/^\s*curl\s/.test(traced.text.slice(this.at, this.at + 80)))
        this.token(/.*[^]?/y);
      else this.commandLine();
    }
  }

  private token(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.traced.text) ?? undefined;
    this.at += match?.[0].length ?? 0;
    return match;
  }

  private commandLine(): void {
    const first = this.commands.length;
    let pipedFrom: ShellCommand | undefined;
    for (let separator; separator !== '\n' && this.at < this.traced.text.length;) {
      const command = this.command(pipedFrom);
      separator = this.token(SEPARATOR)?.[0];
      command.isCutOff = separator === '&' && /^\S&\w/.test(this.traced.text.slice(this.at - 2, this.at + 1));
      if (separator === '\n') for (const document of this.documents.splice(0)) this.hereDocument(document);
      if (command.words.length === 0 && pipedFrom) separator = '|';
      else pipedFrom = separator === '|' ? command : undefined;
      if (command.words.length > 0 && !this.assigns(command.words)) this.commands.push(command);
    }
    for (const command of this.commands.slice(first)) command.end = this.at;
  }

  private command(pipedFrom?: ShellCommand): ShellCommand {
    while (this.token(SPACE));
    const command: ShellCommand = { line: this.traced.lineAt(this.at), words: [], pipedFrom };
    for (;;) {
      while (this.token(SPACE));
      const redirection = this.token(REDIRECTION)?.[0];
      if (redirection) this.redirect(command, redirection);
      else {
        const word = this.word();
        if (word === undefined) return command;
        command.words.push(word);
      }
    }
  }

  private redirect(command: ShellCommand, sign: string): void {
    this.token(SPACE);
    const start = this.at;
    const word = this.word() ?? '';
    if (sign === '<<<') command.input = `${word}\n`;
    else if (sign.startsWith('<<')) {
      const isLiteral = /['"\\]/.test(this.traced.text.slice(start, this.at));
      this.documents.push({ command, delimiter: word, isLiteral, stripsTabs: sign === '<<-' });
    } else if (sign.endsWith('<')) command.inputFile = word;
    else if (/^1?>[>|]?$/.test(sign)) [command.outputFile, command.appends] = [word, sign.endsWith('>>')];
  }

  private hereDocument({ command, delimiter, isLiteral, stripsTabs }: HereDocument): void {
    let text = '';
    while (this.at < this.traced.text.length) {
      const line = (this.token(/[^\n]*\n?/y)?.[0] ?? '').replace(stripsTabs ? /^\t+/ : /^/, '');
      if (line.trim() === delimiter) break;
      text += line;
    }
    command.input = isLiteral ? text : this.expand(text, ESCAPABLE.document);
  }

  private word(): string | undefined {
    let word: string | undefined;
    for (let piece = this.token(PIECE); piece; piece = this.token(PIECE)) {
      const [, single, ansi, double, bare] = piece;
      word ??= '';
      if (single !== undefined) word += single;
      else if (ansi !== undefined)
        word += ansi.replace(/\\([^])/g, (_escape, sign: string) => ANSI_ESCAPES[sign] ?? sign);
      else word += double === undefined ? this.expand(bare, ESCAPABLE.bare) : this.expand(double, ESCAPABLE.quoted);
    }
    if (!/['"\\$]/.test(this.traced.text[this.at] ?? '')) return word;
    throw new PageError('invalid-curl', this.traced.lineAt(this.at), UNCLOSED_QUOTE);
  }

  private expand(text: string, escapable: RegExp): string {
    return text.replace(EXPANSION, (whole, escaped?: string, plain?: string, braced?: string, fallback?: string) => {
      if (escaped !== undefined) return escaped === '\n' ? '' : escapable.test(escaped) ? escaped : whole;
      const name = plain ?? braced;
      const value = name === undefined ? undefined : (this.variables.get(name) ?? fallback);
      return value !== undefined && (this.room -= value.length) > 0 ? value : `${UNKNOWN}${name ?? ''}${UNKNOWN}`;
    });
  }

  private assigns(words: readonly string[]): boolean {
    const assignments = (words[0] === 'export' ? words.slice(1) : words).map((word) => ASSIGNMENT.exec(word));
    if (assignments.includes(null)) return false;
    for (const [, name, value] of assignments.filter((found) => found !== null)) this.variables.set(name, value);
    return true;
  }
}

/** After a prompt such as `$`, a shell shows `>` before each further line of the command. */
function withoutSecondPrompts(traced: TracedText): TracedText {
  if (!/^[ \t]*\S*[$%][ \t].*\n> /m.test(traced.text)) return traced;
  return traced.edit(
    [...traced.text.matchAll(/^> /gm)].map(({ index }) => ({ start: index, end: index + 2, parts: ['  '] })),
  );
}

/** Splits text into commands and words as a POSIX shell would, and runs nothing. It knows the variables that the text sets. */
export function shellCommands(traced: TracedText): ShellCommand[] {
  return new ShellReader(withoutSecondPrompts(traced)).commands;
}
