import type { Result, SentRequest } from './result.js';
import { shellWord } from './text.js';

/** Systems limit the length of a command's words, so a longer body goes in through standard input. */
const MAX_WORD = 20_000;

function hereDocument(body: string): string {
  let end = 'END';
  while (body.includes(end)) end += '_';
  return ` <<'${end}'\n${body.replace(/\n$/, '')}\n${end}`;
}

export function curlCommand(request: SentRequest, baseUrl = 'http://127.0.0.1:9200'): string {
  const { method, path, contentType = '', headers = {} } = request;
  const body = (contentType === 'application/json' ? request.body?.trimEnd() : request.body) ?? '';
  const isLong = body.length > MAX_WORD;
  const words = [
    ...['curl', '--globoff', ...(method === 'HEAD' ? ['--head'] : ['-X', method]), baseUrl.replace(/\/$/, '') + path],
    ...Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`]),
    ...(body
      ? ['-H', `Content-Type: ${contentType}`, ...(isLong ? ['--data-binary', '@-'] : ['--data-raw', body])]
      : []),
  ];
  return words.map(shellWord).join(' ') + (isLong ? hereDocument(body) : '');
}

/** A command for each request, aimed at the target under test: in `compare`, the second. */
export function curlCommands(
  requests: readonly SentRequest[],
  result: Pick<Result, 'target' | 'comparedWith'>,
): string[] {
  const { url } = result.comparedWith ?? result.target ?? {};
  return requests.map((request) => curlCommand(request, url));
}
