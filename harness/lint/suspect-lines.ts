/** What a line of raw text looks like. The patterns know no markup on purpose: they catch what the readers get wrong. */
export type Suspicion = 'language' | 'marker' | 'request' | 'include';

const LONGEST_LOOK = 1000;
const LEAD = /^[\s>]*/;
const ITEM_MARKS = /^(?:(?:[-*+:>]|\d+[.)]) +)+/;
// Text in backticks, a shortcode that Hugo is told to show, and an escaped directive.
const QUOTED = /(?<![`{=])(`+)(?!`)(?:(?!\1).)+\1(?!`)|\{\{[<%]\/\*.*?\*\/[>%]\}\}|^(?:;-+8<|\\).*/g;
const WORTH_A_LOOK = /(GET|PUT|POST|DELETE|HEAD|PATCH|curl) |TEST|TEARDOWN|CONSOLE|[Cc]onsole|include|8<|<<< |\{!|!\}/;

const METHOD = '(?:GET|PUT|POST|DELETE|HEAD|PATCH)';
const MARKER = '(?:(?:NOT)?CONSOLE|TEST(?:RESPONSE|SETUP)?|TEARDOWN)';
const CONSOLE = String.raw`console(?:-\w+)?(?![\w-])`;
const FENCE = '(?:`{3,}|~{3,})';
const SHORT_FENCE = "^(?:``|~~|'''|´´´|::+)";
// What follows such a directive is a title, and no language.
const TITLED = String.raw`\{(?:tab|tab-item|dropdown|admonition|card|grid-item-card)\}`;

const anyOf = (flags: string, ...patterns: string[]): RegExp => new RegExp(patterns.join('|'), flags);

const OPENS_CONSOLE = anyOf(
  'i',
  String.raw`(?:${FENCE}|${SHORT_FENCE}) *(?:(?!${TITLED})\{?[\w-]*\} *|\{.*[."=]|\{ *)?${CONSOLE}(?!.*\x60)`,
  String.raw`(?:^|\||::\w*\[)\s*\[(?!\[)(?:"?[\w%#.-]*"? *[,.;:] *|source +)?"?${CONSOLE}(?:[^\]]*\]+|,.*)?$`,
  String.raw`^"?source\b[^,\s]*, *(?:language=)?"?${CONSOLE}`,
  String.raw`\[source, *${CONSOLE}.*\] *-{4}`,
  String.raw`(?:^(?=\w+=)|^:|^:?source-|^: *\.|(?:[<{]|class=).*\b)(?:lang|language|codelang)(?:-|[=:] *\{?["']?)${CONSOLE}`,
  String.raw`(?:\{[<%]-?|^%) *(?:highlight|code[\w-]*) +"?${CONSOLE}`,
  String.raw`^\.* *(?:code|code-block|sourcecode):: +${CONSOLE}`,
);
const IS_MARKER = anyOf(
  '',
  String.raw`(?:^(?:/+|[%;]|\{?/\*|<?!-+|\{#|\{?%-? *#|\{?%-? *comment *-?%\}|\[?//\]: *# *\()|[-\x60] +(?://|%|<!--)) *${MARKER}(?:\[.*| *[^\w\s].*)?$`,
  String.raw`^#? *(?:TEST(?:RESPONSE)?\[.*\]|TESTRESPONSE|TESTSETUP|NOTCONSOLE)[\s#}>-]*$`,
);
const IS_REQUEST = anyOf(
  '',
  // A path with a placeholder names an API, and is no example.
  String.raw`^${METHOD} +(?!\S*(?:<[a-z][\w-]*>|(?<!\{)\{[\w-]+\}))(?=\S*[/_])\S+(?: +HTTP/\S+| +\{.*| +(?://|#|<\d).*)?$`,
  String.raw`(?:<pre\b[^>]*>(?:<code\b[^>]*>)?|(?:\{|= ?)\x60|[%>]\}\}?|="|^l\|) *${METHOD} +[/_]`,
  String.raw`^(?:\$ )?curl\s.*:9200\b`,
);
const MAY_HAVE_BODY = new RegExp(String.raw`^[\s>|*+-]*(?:\d+\. +)?${METHOD} +\S+$`);
const IS_INCLUDE = anyOf(
  '',
  String.raw`^(?:include::[^\s[]+\[|include::\S+\.\w+\]?$|-*8<-+ +["']|<<+ +[@./]|\{?!\S+!\}$|\{!\S+!$|<?!-- *@include:)`,
  String.raw`^(?:${FENCE}|${SHORT_FENCE})\{(?:literal)?include\b`,
  String.raw`^\{*[<%#]-? *include(?:_relative|-markdown)? +(?![\w/-]+\.(?:html|svg|liquid)\b)\S`,
);

/** `next` is the line below, where a body would start. */
export function suspicionOf(line: string, next = ''): Suspicion | undefined {
  if (!WORTH_A_LOOK.test(line)) return undefined;
  const text = line.replace(LEAD, '').slice(0, LONGEST_LOOK).replace(QUOTED, '…');
  if (OPENS_CONSOLE.test(text)) return 'language';
  if (IS_MARKER.test(text)) return 'marker';
  if (IS_REQUEST.test(text) || (MAY_HAVE_BODY.test(text) && /^[\s>]*\{(\s*"|$)/.test(next))) return 'request';
  return IS_INCLUDE.test(text.replace(ITEM_MARKS, '')) ? 'include' : undefined;
}
