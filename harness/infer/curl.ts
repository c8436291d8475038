import { PageError } from '../errors.js';
import type { PageRequest } from '../snippets/request-block.js';
import { type Header, credentialHeaders, sentHeaders, unprintableHeader } from '../snippets/request-headers.js';
import type { RequestSyntax } from '../snippets/request-syntax.js';
import type { TracedText } from '../snippets/traced-text.js';
import { type CurlOption, isUnderstood, readCurlOptions } from './curl-options.js';
import { expandGlobs, urlDefect } from './curl-urls.js';
import { type ShellCommand, UNKNOWN, shellCommands } from './shell-words.js';

export const CURL_LINE =
  /^\s*(?:\S*[$%>]\s+)?(?:(?:sudo|time)\s+)?(?:(?:docker|docker[ -]compose|podman|kubectl) exec (?:.* )?)?curl(?:\.exe)?\s|\|\s*curl\s/;

const METHOD = /^(GET|PUT|POST|DELETE|HEAD|OPTIONS|PATCH)$/i;
const DATA_OPTIONS = ['data', 'data-ascii', 'data-raw', 'data-binary', 'data-urlencode', 'json'];
const PREFIX_WORD = /^(sudo|time|env|\w+=[^]*)$/;
const IN_CONTAINER = /^(docker|docker[ -]compose|podman|kubectl) exec /;
// Stages of a pipe that change only how a response is laid out.
const KEEPS_RESPONSE = /^(jq( -[CMScr]+)*( \.)?|python3? -m ?json\.tool|json_pp|cat|less|more|tee .*)$/;
const DOWNLOAD = /\.(deb|rpm|zip|gz|tgz|sha512|asc|sh|exe|msi)$/;
const ORIGIN = /^(\w+:\/\/)?[^/?]*/;

/** What the block itself writes to files, by name. */
type Files = ReadonlyMap<string, string | undefined>;

function inputOf({ input, inputFile, pipedFrom }: ShellCommand, files: Files): string | undefined {
  return input ?? (inputFile === undefined ? pipedFrom && outputOf(pipedFrom, files) : files.get(inputFile));
}

function outputOf(command: ShellCommand, files: Files): string | undefined {
  const [program, ...words] = command.words;
  if (program === 'cat' && words.length <= 1) return words.length === 0 ? inputOf(command, files) : files.get(words[0]);
  // Shells differ in what their `echo` makes of a backslash.
  if (program !== 'echo' || words.some((word) => word.includes('\\')) || /^-[eE]/.test(words[0] ?? ''))
    return undefined;
  return words[0] === '-n' ? words.slice(1).join(' ') : `${words.join(' ')}\n`;
}

/** A header with a shell variable in it is left to the target's config. */
function isSpeltOut([name, value]: Header): boolean {
  return unprintableHeader({ [name]: value }) === undefined;
}

/** One set of options, which is a whole command unless `--next` parts it. */
class Transfer {
  constructor(
    private readonly command: ShellCommand,
    private readonly options: readonly CurlOption[],
    private readonly files: Files,
    private readonly syntax: RequestSyntax,
  ) {}

  requests(): PageRequest[] {
    const unread = this.options.find((option) => !isUnderstood(option))?.[0];
    if (unread)
      this.refuse(
        `the command has the option ${unread.length > 1 ? '--' : '-'}${unread}, which docproof does not read`,
      );
    const urls = this.values('url');
    if (urls.some((url) => DOWNLOAD.test(url))) this.refuse('the command downloads a file');
    if (this.command.words.at(-1) === '^') this.refuse("the command is for Windows' cmd, which docproof does not read");
    if (urls.length === 0 || (urls.length > 1 && !urls.every((url) => /^[^\s{"']*[/:]/.test(url))))
      this.refuse('the command has no URL, or a word that is neither an option nor a URL');
    return urls.flatMap((url) => this.requestsTo(url));
  }

  private requestsTo(url: string): PageRequest[] {
    const data = this.data();
    const [upload] = this.values('upload-file');
    const body = upload === undefined ? (this.has('get') ? undefined : data) : this.read(upload);
    const method = this.values('request').at(-1) ?? this.impliedMethod(body);
    const written = this.writtenHeaders();
    const headers = { ...this.impliedHeaders(body), ...sentHeaders(written) };
    const path = this.values('request-target').at(-1) ?? this.pathOf(url);
    const query = [
      ...(this.has('get') && data ? [data] : []),
      ...this.values('url-query').map((pair) => this.encoded(pair)),
    ];
    this.requireKnown([method, path, body ?? '', ...query, ...Object.entries(headers).flat()]);
    if (!METHOD.test(method)) this.refuse(`"${method}" is no HTTP method`);
    if (unprintableHeader(headers)) this.refuse('a header of the command has a character that HTTP cannot carry');
    const globs = !this.has('globoff');
    const paths = (globs ? expandGlobs(path) : [path]) ?? this.refuse('the URL stands for too many requests');
    return paths.map((own): PageRequest => ({
      kind: 'request',
      line: this.command.line,
      method: method.toUpperCase(),
      path:
        (globs ? own.replace(/\\([[\]{}])/g, '$1') : own) +
        (query.length > 0 ? `${own.includes('?') ? '&' : '?'}${query.join('&')}` : ''),
      body,
      headers,
      ...(this.syntax.sendsCredentials && { credentials: credentialHeaders(written.filter(isSpeltOut)) }),
      unsendable: this.syntax.elsewhere(url, written),
      defect:
        method === method.toUpperCase()
          ? urlDefect(own, globs)
          : `curl sends the method as it is written, and no server knows "${method}". Write ${method.toUpperCase()}`,
    }));
  }

  /** The host is dropped: a page never chooses where its requests go. */
  private pathOf(url: string): string {
    const [origin] = ORIGIN.exec(url) ?? [''];
    // A variable that is the whole URL, or that a path follows without a slash, may hold a path of its own.
    const isOnlyHost =
      url.length > origin.length ? !/\0_/.test(origin) : /^\w+:\/\/|:[\d\0]|(HOST|URL|ENDPOINT)\0$/i.test(origin);
    if (!isOnlyHost) this.requireKnown([origin]);
    return `/${url.slice(origin.length).replace(/^\//, '').replace(/#[^]*/, '')}`;
  }

  private impliedMethod(body?: string): string {
    if (this.has('head')) return 'HEAD';
    if (this.has('upload-file')) return 'PUT';
    return body === undefined ? 'GET' : 'POST';
  }

  private impliedHeaders(body?: string): Record<string, string> {
    if (this.has('json')) return { 'content-type': 'application/json', accept: 'application/json' };
    if (body === undefined) return {};
    return { 'content-type': this.has('upload-file') ? '' : 'application/x-www-form-urlencoded' };
  }

  /** curl passes over a header without a colon, and one without a value takes its own away. */
  private writtenHeaders(): Header[] {
    const lines = this.values('header').flatMap((value) =>
      value.startsWith('@') ? this.read(value.slice(1)).split('\n') : value,
    );
    // A variable that is a whole header holds a credential, unless the command has no other way to name its content.
    if (this.data() !== undefined && !this.has('json') && !lines.some((line) => /^content-type:/i.test(line)))
      this.requireKnown(lines.filter((line) => !line.includes(':')));
    return [
      ...this.values('user-agent').map((value) => `user-agent:${value}`),
      ...this.values('referer').map((value) => `referer:${value}`),
      ...lines,
    ]
      .filter((line) => line.includes(':'))
      .map((line): Header => [line.slice(0, line.indexOf(':')).trim(), line.slice(line.indexOf(':') + 1).trim()]);
  }

  private data(): string | undefined {
    const pieces = this.options.filter(([name]) => DATA_OPTIONS.includes(name));
    if (pieces.length === 0) return undefined;
    return pieces
      .map(([name, value], at) => (at === 0 || name === 'json' ? '' : '&') + this.piece(name, value))
      .join('');
  }

  private piece(option: string, value: string): string {
    if (option === 'data-urlencode') return this.encoded(value);
    if (option === 'data-raw' || !value.startsWith('@')) return value;
    const content = this.read(value.slice(1));
    return option === 'data-binary' || option === 'json' ? content : content.replace(/[\r\n]/g, '');
  }

  private encoded(pair: string): string {
    this.requireKnown([pair]);
    const [, name = '', sign, rest = pair] = /^([^=]*)(=)([^]*)$/.exec(pair) ?? /^([^@]*)(@)([^]*)$/.exec(pair) ?? [];
    const content = new URLSearchParams({ '': sign === '@' ? this.read(rest) : rest }).toString();
    return name === '' ? content.slice(1) : name + content;
  }

  private read(file: string): string {
    const content = file === '-' ? inputOf(this.command, this.files) : this.files.get(file);
    return content ?? this.refuse('the command reads a local file');
  }

  private requireKnown(texts: readonly string[]): void {
    const name = texts.find((text) => text.includes(UNKNOWN))?.split(UNKNOWN)[1];
    if (name !== undefined) this.refuse(`the command takes ${name ? `$${name}` : 'something'} from the shell`);
  }

  private values(option: string): string[] {
    return this.options.filter(([name]) => name === option).map(([, value]) => value);
  }

  private has(option: string): boolean {
    return this.values(option).length > 0;
  }

  private refuse(reason: string): never {
    throw new PageError('invalid-curl', this.command.line, reason);
  }
}

/** The arguments of curl, if that is what the command runs. */
export function curlWords(command: ShellCommand): string[] | undefined {
  const words = command.words.slice(command.words.findIndex((word) => !PREFIX_WORD.test(word)));
  const at = IN_CONTAINER.test(words.join(' ')) ? words.indexOf('curl') : 0;
  return words[at] === 'curl' || words[at] === 'curl.exe' ? words.slice(at + 1) : undefined;
}

/** Why a shell gives curl less than the author meant. */
function shellDefect(command: ShellCommand, next?: ShellCommand): string | undefined {
  if (command.isCutOff) return 'a shell ends the command at the "&". Put the URL in quotes';
  const [option = ''] = next?.words ?? [];
  return next && /^--?[a-zA-Z]/.test(option)
    ? `a shell ends the command before the ${option} of line ${next.line}. End the line above it with a backslash`
    : undefined;
}

function requestsOfCommand(command: ShellCommand, files: Files, syntax: RequestSyntax): PageRequest[] {
  const words = curlWords(command);
  if (!words) return [];
  const transfers: CurlOption[][] = [[]];
  for (const option of readCurlOptions(words)) {
    if (option[0] === 'next') transfers.push([]);
    else transfers[transfers.length - 1].push(option);
  }
  return transfers.flatMap((options) => new Transfer(command, options, files, syntax).requests());
}

/** The requests that a block's `curl` commands would send, byte for byte. They are parsed, and no shell sees them. */
export function parseCurlBlock(traced: TracedText, syntax: RequestSyntax): PageRequest[] {
  const files = new Map<string, string | undefined>();
  return shellCommands(traced).flatMap((command, at, commands) => {
    const requests = requestsOfCommand(command, files, syntax);
    for (const request of requests) {
      request.defect ??= shellDefect(command, commands[at + 1]);
      for (let next = at + 1; commands[next]?.pipedFrom; next++)
        if (!KEEPS_RESPONSE.test(commands[next].words.join(' '))) request.filter ??= commands[next].words[0];
    }
    const { outputFile, appends } = command;
    if (outputFile !== undefined) {
      const [before, output] = [
        appends ? (files.has(outputFile) ? files.get(outputFile) : '') : '',
        outputOf(command, files),
      ];
      files.set(outputFile, before === undefined || output === undefined ? undefined : before + output);
    }
    return requests;
  });
}
