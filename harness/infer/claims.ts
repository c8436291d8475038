import { PageError } from '../errors.js';
import { parseTermList } from '../match/term-list.js';
import type { Block, PageContext, Section } from '../pages/page.js';
import type { MarkedBlock } from '../scenarios/marked-block.js';
import type { InferredStep, Step } from '../scenarios/scenario.js';
import type { PageRequest } from '../snippets/request-block.js';
import type { InferenceRules } from './inference-rules.js';
import { isBareStatus, parseLikelyResponse, topKeys, valueOf } from './likely-response.js';
import {
  admitsShortening,
  hasWords,
  introducesResponse,
  isCounterfactual,
  pointsElsewhere,
  restatesRequest,
  speaksOfResponse,
} from './prose.js';

/** A request block, with all that stands between it and the next one. */
export interface Example {
  marked: MarkedBlock;
  following: MarkedBlock[];
  /** The prose after a block. */
  proseAfter(marked: MarkedBlock): string;
}

/** A block that says what a request returns. */
export interface ClaimBlock {
  marked: MarkedBlock;
  step: Step;
  showsError?: boolean;
}

interface Asked {
  requests: readonly PageRequest[];
  /** Other requests to the same API came just before, and the page has shown no answer to them. */
  hasRivals: boolean;
}

// The same request for a client library, as in a row of tabs.
const CLIENT_LANGUAGE = /^(python|py|java|ruby|php|go|golang|csharp|cs|c#|rust|typescript|ts|kotlin|perl)$/i;

const SUCCESS = /^(20[01]\b|success)/i;

function isClientCode({ language = '', lines }: Block): boolean {
  // Many pages give their JSON the language of JavaScript.
  if (/^(js|javascript)$/i.test(language))
    return lines.some(({ text }) => /^\s*(const|let|var|await|client)\b/.test(text));
  return CLIENT_LANGUAGE.test(language);
}

/** Such as "Example response", or "200 OK" below "Responses". */
function isForResponse(section?: Section): boolean {
  return speaksOfResponse(
    (SUCCESS.test(section?.title ?? '') ? `${section?.title} ${section?.parent?.title}` : section?.title) ?? '',
  );
}

/** Finds what a page claims of its requests, and warns of a response that is not compared. */
export class ClaimFinder {
  constructor(
    private readonly context: PageContext,
    private readonly rules: InferenceRules,
  ) {}

  /** The blocks in the language of responses, and the block that a reader would take for the answer. */
  claims(example: Example, asked: Asked): ClaimBlock[] {
    const seen = example.following.filter(
      ({ role, block }) => role === 'response' || !(block.hidden || isClientCode(block)),
    );
    const claims = this.claimsAmong(seen, example, asked);
    const filter = asked.requests.at(-1)?.filter;
    if (filter !== undefined) {
      for (const { marked } of claims) this.unchecked(marked, `it is what ${filter} makes of the answer`);
      return [];
    }
    if (claims.length === 0 && seen.every(({ role }) => role === 'unmarked')) this.warnOfDistant(seen, example);
    return claims;
  }

  /** A block in between may be the request's body or another request, so what follows it is not held against the page. */
  private warnOfDistant(seen: readonly MarkedBlock[], { marked: request }: Example): void {
    const distant = seen.slice(1).find(({ block, snippet }) => {
      if (block.section !== request.block.section || !introducesResponse(block.leadIn)) return false;
      const response = parseLikelyResponse(snippet.lines, this.context.settings.attributes);
      const node = response && !(response instanceof PageError) ? valueOf(response) : undefined;
      return node !== undefined && this.rules.kindOfJson(node) !== 'body';
    });
    if (distant)
      this.unchecked(distant, `another block stands between it and the request of line ${request.block.line}`);
  }

  private claimsAmong(seen: readonly MarkedBlock[], example: Example, asked: Asked): ClaimBlock[] {
    const { marked: request } = example;
    const paths = asked.requests.map(({ path }) => path);
    const next = seen.find(({ role, block }) => role !== 'response' || !block.hidden);
    return seen.flatMap((marked): ClaimBlock | [] => {
      const { block, role } = marked;
      if (marked.error || block.unreadable || asked.requests.length === 0) return [];
      const isElsewhere = block.section !== request.block.section;
      const followsOn = !isElsewhere || isForResponse(block.section);
      const isDoubtful =
        marked !== seen[0] ||
        !followsOn ||
        (isElsewhere && asked.hasRivals) ||
        restatesRequest(request.block.leadIn) ||
        pointsElsewhere(block.leadIn, paths);
      if (role === 'response') return marked.isLoose ? (this.read(example, marked, asked, isDoubtful) ?? []) : [];
      if (marked !== next || role !== 'unmarked' || !followsOn) return [];
      return (
        this.termList(marked, asked) ??
        (marked === seen[0] ? (this.read(example, marked, asked, isDoubtful) ?? []) : [])
      );
    });
  }

  private unchecked({ block }: MarkedBlock, why: string): void {
    this.context.findings.add('unchecked-response', block.line, `This response is not compared, since ${why}.`);
  }

  private termList(marked: MarkedBlock, { requests }: Asked): ClaimBlock | undefined {
    const { lines } = marked.snippet;
    const withTerms = requests.filter((request) => this.rules.otherForm(request) === 'terms');
    const isList =
      withTerms.length === 1 &&
      withTerms[0] === requests.at(-1) &&
      parseTermList(lines.map(({ text }) => text).join('\n'));
    return isList ? { marked, step: { kind: 'term-list', lines } } : undefined;
  }

  private read(example: Example, marked: MarkedBlock, asked: Asked, isDoubtful: boolean): ClaimBlock | undefined {
    const { settings, findings } = this.context;
    const { lines } = marked.snippet;
    const { leadIn } = marked.block;
    const isDeclared = marked.role === 'response';
    const isOffered = isDeclared || speaksOfResponse(leadIn) || !hasWords(leadIn);
    const claim = (json?: ReturnType<InferenceRules['kindOfJson']>): ClaimBlock | undefined => {
      const showsError = json === 'error';
      const isOtherCase = isCounterfactual(leadIn, showsError);
      if (isOtherCase && !isDeclared && json === undefined) return undefined;
      const isShortened = admitsShortening(leadIn, example.proseAfter(marked));
      const kind: InferredStep['kind'] =
        isOtherCase || isDoubtful ? 'possible-response' : isShortened ? 'shortened-response' : 'likely-response';
      return { marked, step: { kind, lines }, showsError };
    };

    // "If it exists: 200 OK" lists an outcome, and does not say which one the example has.
    if (isBareStatus(lines) && isCounterfactual(leadIn, true)) return undefined;
    const response = parseLikelyResponse(lines, settings.attributes);
    const isTable = this.rules.otherForm(asked.requests[asked.requests.length - 1]) === 'table';
    if (response === undefined || response instanceof PageError) {
      const terms = isDeclared ? this.termList(marked, asked) : undefined;
      if (terms || !isOffered || lines.length === 0) return terms;
      if (isTable) return claim();
      if (response) {
        const fault = response.message.replace(/^The response is not JSON: (.*?)\. Mend it.*/s, '$1.');
        findings.add(
          'unreadable-response',
          response.line,
          `This response is not compared, since it is not JSON: ${fault}`,
        );
      } else if (isDeclared || (/^ya?ml$/.test(marked.block.language ?? '') && introducesResponse(leadIn)))
        this.unchecked(marked, 'it is neither JSON nor a table');
      return undefined;
    }
    const keys = topKeys(response);
    const node = valueOf(response);
    const kind = (response.head?.status ?? 0) >= 400 ? 'error' : node && this.rules.kindOfJson(node);
    const isEmpty = !response.head && response.kind === 'value' && response.node.kind === 'object' && keys.length === 0;
    const isResponse =
      isDeclared || response.head || (kind !== 'body' && !isEmpty && (isOffered || kind !== undefined));
    return isResponse ? claim(kind) : undefined;
  }
}
