import { PageError } from '../errors.js';
import type { PageRequest } from '../snippets/request-block.js';
import { takesNdjson } from '../snippets/request-body.js';
import type { TracedText } from '../snippets/traced-text.js';
import { type ShellCommand, shellCommands } from './shell-words.js';

export const CURL_LINE = /^\s*(?:[$%>]\s+)?curl\s/;

const DATA_OPTIONS = ['-d', '--data', '--data-raw', '--data-binary', '--data-ascii', '--json'];
const FILE_OPTIONS = ['-T', '--upload-file', '-F', '--form', '-K', '--config', '--data-urlencode'];
// They concern the connection or the output, which are the target's affair.
const IGNORED_WITH_VALUE = [
  '-u',
  '--user',
  '-o',
  '--output',
  '-w',
  '--write-out',
  '-m',
  '--max-time',
  '-A',
  '--user-agent',
  '-x',
  '--proxy',
  '-E',
  '--cert',
  '--key',
  '--cacert',
  '--connect-timeout',
  '--retry',
  '--resolve',
  '--aws-sigv4',
  '-b',
  '--cookie',
];
const IGNORED_FLAGS =
  /^(-[sSkivLgfN#]|--(silent|show-error|insecure|include|verbose|location|globoff|fail|fail-with-body|compressed|no-buffer|no-progress-meter|basic|http1\.1))$/;
const WITH_VALUE = new Set([
  ...DATA_OPTIONS,
  ...FILE_OPTIONS,
  ...IGNORED_WITH_VALUE,
  '-X',
  '--request',
  '-H',
  '--header',
  '--url',
]);
// Credentials are the target's own, and so is all that routes or frames a request.
const FORWARDED_HEADERS = ['content-type', 'accept', 'x-opaque-id'];

type Option = [name: string, value: string];

/** Options with their values, where `-sXPUT` is `-s` and `-X PUT`. An operand is `--url`. */
function readOptions(words: readonly string[]): Option[] {
  const options: Option[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (!word.startsWith('-')) options.push(['--url', word]);
    else if (word.startsWith('--')) options.push([word, WITH_VALUE.has(word) ? (rest.shift() ?? '') : '']);
    else if (WITH_VALUE.has(word.slice(0, 2))) options.push([word.slice(0, 2), word.slice(2) || (rest.shift() ?? '')]);
    else {
      options.push([word.slice(0, 2), '']);
      if (word.length > 2) rest.unshift(`-${word.slice(2)}`);
    }
  }
  return options;
}

function toRequest({ line, words, expands }: ShellCommand): PageRequest {
  const refuse = (reason: string): PageError => new PageError('invalid-curl', line, reason);
  const options = readOptions(words.slice(words.indexOf('curl') + 1));
  const valuesOf = (...names: string[]): string[] =>
    options.filter(([name]) => names.includes(name)).map(([, value]) => value);
  const readsFile = ([name, value]: Option): boolean =>
    FILE_OPTIONS.includes(name) || (value.startsWith('@') && name !== '--data-raw');
  if (options.some(readsFile)) throw refuse('the command reads a local file');
  if (expands) throw refuse('the command takes something from the shell');
  const unknown = options.find(
    ([name]) => !WITH_VALUE.has(name) && !IGNORED_FLAGS.test(name) && !['-I', '--head'].includes(name),
  );
  if (unknown) throw refuse(`the command has the option ${unknown[0]}, which docproof does not read`);
  const urls = valuesOf('--url');
  if (urls.length !== 1) throw refuse('the command does not name exactly one URL');

  // The host is dropped: a page never chooses where its requests go.
  const path = `/${urls[0].replace(/^(\w+:\/\/)?[^/?]*\/?/, '').replace(/#.*/, '')}`;
  const data = valuesOf(...DATA_OPTIONS);
  const body = data.length > 0 ? data.join('&') : undefined;
  const implied = valuesOf('-I', '--head').length > 0 ? 'HEAD' : body === undefined ? 'GET' : 'POST';
  const method = (valuesOf('-X', '--request').at(-1) ?? implied).toUpperCase();
  if (!/^(GET|PUT|POST|DELETE|HEAD|OPTIONS|PATCH)$/.test(method)) throw refuse(`"${method}" is no HTTP method`);
  const headers = valuesOf('-H', '--header')
    .map((header) => /^([\w-]+):\s*([ -~]+)$/.exec(header) ?? [])
    .flatMap(([, name = '', value]) =>
      FORWARDED_HEADERS.includes(name.toLowerCase()) ? [[name.toLowerCase(), value]] : [],
    );
  const ended = body !== undefined && takesNdjson(path) ? `${body.trim()}\n` : body;
  return {
    kind: 'request',
    line,
    method,
    path,
    body: ended,
    headers: Object.fromEntries(headers) as Record<string, string>,
  };
}

/** The requests of a block's `curl` commands. They are parsed, and no shell sees them. */
export function parseCurlBlock(traced: TracedText): PageRequest[] {
  const commands = shellCommands(traced.replace(/^[ \t]*[$%>][ \t]+(?=curl\s)/gm, () => ''));
  const curls = commands.filter(({ words }) => words[0] === 'curl');
  const foreign = curls.find(({ words }) =>
    words.some((word) => /\.(deb|rpm|zip|gz|tgz|sha512|asc|sh|exe|msi)$/.test(word)),
  );
  if (foreign) throw new PageError('invalid-curl', foreign.line, 'the command downloads a file');
  return curls.map(toRequest);
}
