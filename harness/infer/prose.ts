/** What the words around a block say of it. All of it is English, and none of it is about one kind of server. */

const HEADING = /^\s*(#{1,6}|={1,6})\s/;
// Tags, Liquid, kramdown's attributes, directives and their options, and AsciiDoc's attribute lists.
const MARKUP =
  /\{%[^]*?%\}|\{:[^}]*\}|<\/?[a-zA-Z][^>]*>|^[ \t]*(:{3,}\s*(\{[\w-]+\})?|:[\w-]+:.*|\[.*\]$|[-=+*]{2,}$|\+$)/gm;

const RESPONSE_WORDS =
  /\b(respon(se|ses|ds?)|returns?|returned|results?|output|produces?|yields?|answers?|get back|you (should |will )?get(?=:))\b/i;
const HYPOTHETICAL = /\b(would|might|otherwise|instead|suppose|assum(e|es|ing)|if you (had|were))\b/i;
const POLITE_WOULD = /\(assuming[^)]*\)|would (return|produce|yield|give)|instead of/g;
const CONDITION = /\b(if|when|whenever|unless|without|in case|may|might|can|could|otherwise)\b/i;
const FAILS =
  /\b(fails?|(request|query|call|command|operation|search|it) failed|(is|are|be|gets?) (rejected|refused|invalid|incorrect)|rejects|refuses|not (allowed|permitted|valid|work|supported)|(returns?|throws?|raises?|gives?|gets?|receives?|causes?|triggers?|produces?|results? in|responds? with|leads? to|see)( [\w-]+){0,5} (errors?|exceptions?|failure|[45]\d\d))\b/i;
const MAY_FAIL = /\b(cannot|can['’]t|invalid|incorrect|wrong|malformed)\b/i;
const NEGATION =
  /\b(no (errors?|exceptions?|longer)|without|avoids?|prevents?|never|instead of|rather than|(does|do|will|did) not (fail|return|throw|cause)|(does|do|wo|did)n['’]t (fail|return|throw|cause))\b/i;
// "It makes a rule to fail bad input" says what the request is for.
const PURPOSE = /(?<!(expected|meant|going|bound) )\bto (\w+ly )?fail\b/i;
const THIS_EXAMPLE =
  /\b(following|next|this|that|above|below|previous|preceding|the) (\w+ ){0,2}(request|query|call|command|example|search|operation|attempt)\b|^(this|it)\b|\bthe following (fails|is|will|returns)\b/i;
const LOOKS_AHEAD = /\b(following|next|below) (\w+ ){0,2}(request|query|call|command|example|search)\b/i;
const SHORTENED =
  /\b(truncated|abbreviated|abridged|shortened|trimmed|for brevity|excerpt|(part|portion|snippet|section) of the (\w+ )?(response|output|result)|partial (response|output)|first (few|\w+) (\w+ )?(are|is) shown|only the (first|relevant))/i;
const OUTLINE = /\b(structure|syntax|general form|skeleton|(following|this) (form|format|pattern))\b[^.]*:$/i;
const ADDRESS_WORDS =
  /\b(parameters?|endpoints?|paths?|urls?|address|syntax|format|form|(add|append|include|specify) .{1,60} (to|in|after) (the|your) (request|query))\b/i;
// After such a request, a response belongs to the one that it restates.
const RESTATES_REQUEST = /\b(executed|rewritten|interpreted|translated) (as|to|into)\b/i;
const QUOTED_REQUEST = /`(?:GET|PUT|POST|DELETE|HEAD) +\/?([^\s`?]+)[^`]*`/g;
const OF_THE_FIRST = /\b(first|former) (request|query|call|command|search|one|returns|gives|yields)\b/i;
const BEFORE_ITS_REQUEST =
  /^to (get|produce|obtain|receive) (this|the following|an?) (\w+ )?(response|output|result)[^,]*$/i;

function paragraphs(prose: string): string[] {
  return prose
    .replace(MARKUP, '')
    .replace(/^\s*(#{1,6}|={1,6})\s.*/gm, '\n$&\n')
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim())
    .filter(Boolean);
}

/** Code, quotations and the targets of links are data: a search for "error" announces none. */
function sentences(paragraph = ''): string[] {
  return paragraph
    .replace(/`([^`]*)`/g, (_span, code: string) => (/exception$|^[45]\d\d\b/i.test(code) ? 'exception' : 'code'))
    .replace(/"[^"\n]*"|\]\([^)]*\)/g, '')
    .split(/(?<=[.!?])\s+/);
}

/** The last paragraph that says something, where a title such as "Example response" may still follow it. */
function introduction(leadIn: string): string {
  const all = paragraphs(leadIn);
  const isTitle = (paragraph: string): boolean => !/[.:]$/.test(paragraph) && paragraph.split(/\s+/).length <= 4;
  const last = all.at(-1) ?? '';
  return isTitle(last) && !HEADING.test(last) ? `${all.at(-2) ?? ''} ${last}` : last;
}

/** The paragraph right after a block, if it is in the block's section. */
function remark(prose: string): string {
  const [first = ''] = paragraphs(prose);
  return HEADING.test(first) ? '' : first;
}

export function hasWords(prose: string): boolean {
  return paragraphs(prose).some((paragraph) => /[.:]/.test(paragraph) || HEADING.test(paragraph));
}

/** `certain`: the page says that this very request fails. `possible`: it speaks of failing, perhaps of this one. */
export function announcedError(leadIn: string, after: string): 'certain' | 'possible' | undefined {
  const afterwards = sentences(remark(after)).filter((sentence) => !LOOKS_AHEAD.test(sentence));
  const near = [...sentences(introduction(leadIn)), ...afterwards];
  const failing = near.filter((sentence) => FAILS.test(sentence));
  const isCertain = (sentence: string): boolean =>
    THIS_EXAMPLE.test(sentence) && !CONDITION.test(sentence) && !NEGATION.test(sentence) && !PURPOSE.test(sentence);
  if (failing.some(isCertain)) return 'certain';
  return failing.length > 0 || near.some((sentence) => MAY_FAIL.test(sentence) && THIS_EXAMPLE.test(sentence))
    ? 'possible'
    : undefined;
}

/** The block shows the form of a request, and no request. Without a body, talk of its address is enough. */
export function showsSyntax(leadIn: string, heading: string, hasBody: boolean): boolean {
  const words = introduction(leadIn);
  return OUTLINE.test(words) || (!hasBody && ADDRESS_WORDS.test(`${heading} ${words}`));
}

export function restatesRequest(leadIn: string): boolean {
  return RESTATES_REQUEST.test(introduction(leadIn));
}

/** The block answers a request that the prose quotes, one that is still to come, or not the last of those sent. */
export function pointsElsewhere(leadIn: string, sentPaths: readonly string[]): boolean {
  const words = introduction(leadIn);
  const quoted = [...words.matchAll(QUOTED_REQUEST)].map(([, path]) => `/${path}`);
  return (
    (quoted.length > 0 && !quoted.some((path) => sentPaths.at(-1)?.includes(path))) ||
    (sentPaths.length > 1 && OF_THE_FIRST.test(words)) ||
    BEFORE_ITS_REQUEST.test(sentences(words).at(-1) ?? '')
  );
}

/** The words right before the block call it a response. */
export function introducesResponse(leadIn: string): boolean {
  return RESPONSE_WORDS.test(sentences(introduction(leadIn)).at(-1) ?? '');
}

export function speaksOfResponse(prose: string): boolean {
  return RESPONSE_WORDS.test(paragraphs(prose).join(' '));
}

/** The block is what would have come back in another case. An error under any condition is such a case. */
export function isCounterfactual(leadIn: string, showsError: boolean): boolean {
  const words = introduction(leadIn).replace(POLITE_WOULD, '');
  const aboutBlock = sentences(words).filter(
    (sentence, at, all) => at === all.length - 1 || RESPONSE_WORDS.test(sentence),
  );
  return (
    aboutBlock.some(
      (sentence) => HYPOTHETICAL.test(sentence) && (RESPONSE_WORDS.test(sentence) || sentence.endsWith(':')),
    ) ||
    (showsError && CONDITION.test(words))
  );
}

export function admitsShortening(leadIn: string, after: string): boolean {
  return SHORTENED.test(`${introduction(leadIn)} ${remark(after)}`);
}
