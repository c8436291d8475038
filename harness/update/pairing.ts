import type { SourceLine } from '../files/source-lines.js';
import { type Scenario, linesOf } from '../scenarios/scenario.js';

const METHOD = 'GET|HEAD|POST|PUT|PATCH|DELETE';
const REQUEST = new RegExp(
  `^[\\s>|\\d.]*(?:(${METHOD})\\s+(\\S+)(?:\\s+(?:HTTP/\\S+|[<{#].*))?\\s*$|(?:\\$ )?curl\\s)`,
);

/** The method and the names of the API, such as `GET _search`. Two requests of one kind get answers of one shape. */
function kindOf(request: string): string {
  const [, method = /-X\s*(\w+)/.exec(request)?.[1] ?? 'GET', path = request] = REQUEST.exec(request) ?? [];
  return [method, ...(path.split('?')[0].match(/(?<=^|\/)_\w+/g) ?? [])].join(' ');
}

function requestsIn(lines: readonly SourceLine[]): SourceLine[] {
  return lines.filter(({ text }) => REQUEST.test(text));
}

/** Why the block at `steps[at]` may show the answer to another request than the one that was sent last. */
export function doubtAboutPairing({ steps }: Scenario, at: number, pageLines: readonly string[]): string | undefined {
  const sent = steps
    .slice(0, at)
    .map(linesOf)
    .findLast((lines) => requestsIn(lines).length > 0);
  if (!sent) return undefined;
  const [last, ...earlier] = requestsIn(sent).reverse();
  const from = sent[sent.length - 1].line;
  // A page may show the same request again, for another tool.
  const path = REQUEST.exec(last.text)?.[2]?.split('?')[0];
  const isOther = (text: string): boolean =>
    REQUEST.test(text) && !(path && text.includes(path) && kindOf(text) === kindOf(last.text));
  const between = pageLines.slice(from, linesOf(steps[at])[0].line - 1).findIndex(isOther);
  if (between >= 0) return `it may answer the request at line ${from + between + 1}, which was not sent`;
  const rival = 'snippet' in steps[at] ? undefined : earlier.find(({ text }) => kindOf(text) === kindOf(last.text));
  return rival && `it has no marker, and may answer the request at line ${rival.line} as well as the last`;
}
