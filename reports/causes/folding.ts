import type { SentRequest } from '../result.js';

const BLANK = '…';
/** What follows such words in brackets or quotes is a name that somebody chose. */
const BEFORE_A_NAME =
  /\b(?:index|indices|alias(?:es)?|field|repository|policy|snapshot|pipeline|template|stream|id|name|path|shard|node|task|role|user|mapping|variable)\s*:? $/i;
/** Unless it is these, after which it is a word of the API, and the very thing that the target lacks. */
const BEFORE_A_TERM =
  /\b(?:(?:unknown|unrecognized|unsupported|deprecated) \w+|parameters?|setting|type|query|aggregation|processor|tokenizer|filter|method|support|uri|request):? $/i;
/** The APIs whose path goes on with a name at once, where others have a word such as `policy` first. */
const NAMED_AT_ONCE =
  /^_(?:doc|create|update|source|explain|alias(?:es)?|snapshot|scripts|tasks|data_stream|\w*template)$/;
const PATH = /(?<=^|[\s[])\/[^\s\]]+/g;
const METHOD = /\b(?:GET|HEAD|POST|PUT|PATCH|DELETE) (?=\/)| and method \[\w+\]/g;
/** A piece of the request or the response, printed whole: a mapping, a document. The rest is about that piece. */
const DUMP = /\[[^[\]]*[{=].*|\{["\w].*/s;
const ENCLOSED = /\[([^[\]]*)\]|"([^"\s]*)"/g;
const NUMBER = /(?<!^|[\w.-])\d+(?:\.\d+)?(?![\w.])/g;

/** The indices, ids and fields that requests name. */
export function namesIn(requests: readonly SentRequest[]): Set<string> {
  const inPaths = requests.flatMap(({ path }) => path.split('?')[0].split(/[/,]/));
  const bodies = requests.map(({ body = '' }) => body.slice(0, 20_000)).join('');
  const fields = [...bodies.matchAll(/"(?:field|_?index|alias|path)"\s*:\s*"([^"]+)"/g)].map(([, name]) => name);
  return new Set([...inPaths, ...fields].filter((name) => /^[^_]/.test(name)));
}

function foldPath(path: string): string {
  const segments = path.split('?')[0].split('/').slice(1);
  const apiEnd = segments.findIndex((segment) => !segment.startsWith('_'));
  const isWord = (segment: string, at: number): boolean => {
    if (!path.includes('/_')) return at === 0 || !/\d/.test(segment);
    return segment.startsWith('_') || (at === apiEnd && at > 0 && !NAMED_AT_ONCE.test(segments[at - 1]));
  };
  const folded = segments.map((segment, at) => `/${isWord(segment, at) ? segment : BLANK}`).join('');
  return folded.replace(/(?:\/…)+$/, '') || `/${BLANK}`;
}

/** A cause or a reason without what differs from page to page where the trouble does not. */
export function fold(text: string, names: ReadonlySet<string> = new Set()): string {
  const general = text
    .split('\n')[0]
    .replace(DUMP, BLANK)
    .replace(METHOD, '')
    .replace(PATH, foldPath)
    .replace(/\[\d+:\d+\] /g, '');
  return general
    .replace(ENCLOSED, (whole, bracketed: string | undefined, quoted: string, at: number) => {
      const before = general.slice(Math.max(0, at - 40), at);
      const isName =
        !BEFORE_A_TERM.test(before) &&
        !(bracketed ?? quoted).startsWith('_') &&
        (BEFORE_A_NAME.test(before) || names.has(bracketed ?? quoted));
      return isName ? `${whole[0]}${BLANK}${whole.at(-1)}` : whole;
    })
    .replace(/(\[…\])(?:\[[^\]]*\])+/g, '$1')
    .replace(NUMBER, (number, at: number, all: string) => (/with $/.test(all.slice(0, at)) ? number : 'N'))
    .replace(/\s+/g, ' ')
    .trim();
}
