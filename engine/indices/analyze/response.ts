import type { Analyzer, Token, TokenStream } from '../../analysis/analyzer.js';
import { Chain, runSteps } from '../../analysis/chain.js';
import type { ChainSteps } from '../../analysis/components.js';
import { ANALYZE_SHOWS_TERM_FREQUENCY } from '../../dialects/traits/analysis.js';
import { EngineError } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { AnalyzeRequest } from './request.js';

export interface AnalyzeRun {
  request: AnalyzeRequest;
  analyzer: Analyzer;
  maxTokens: number;
  node: Node;
}

/** The tokens of all the texts, with the positions and offsets of one field that has them as its values. */
function listTokens(
  run: AnalyzeRun,
  analyze: (text: string) => TokenStream,
  describe?: (token: Token) => JsonObject,
): JsonObject[] {
  const listed: JsonObject[] = [];
  let position = -1;
  let offset = 0;
  for (const text of run.request.texts) {
    const stream = analyze(text);
    if (listed.length + stream.tokens.length > run.maxTokens) {
      const reason =
        `The number of tokens produced by calling _analyze has exceeded the allowed maximum of [${run.maxTokens}]. ` +
        'This limit can be set by changing the [index.analyze.max_token_count] index level setting.';
      throw new EngineError(500, 'illegal_state_exception', reason);
    }
    for (const token of stream.tokens) {
      position += token.positionIncrement;
      listed.push({
        token: token.term,
        start_offset: offset + token.startOffset,
        end_offset: offset + token.endOffset,
        type: token.type,
        position,
        ...(token.positionLength > 1 && { positionLength: token.positionLength }),
        ...describe?.(token),
      });
    }
    position += stream.finalPositionIncrement + run.analyzer.positionIncrementGap;
    offset += stream.finalOffset + (run.analyzer.offsetGap ?? 1);
  }
  return listed;
}

function hexBytes(bytes: Uint8Array): string {
  return `[${Array.from(bytes, (byte) => byte.toString(16)).join(' ')}]`;
}

function explainTokens(run: AnalyzeRun, steps: ChainSteps | undefined): JsonObject[] {
  const used = new Set(steps?.filters.flatMap((filter) => filter.attributes ?? []));
  const hasFrequency = run.node.dialect.get(ANALYZE_SHOWS_TERM_FREQUENCY) && !steps?.tokenizer.lacksTermFrequency;
  const wanted = run.request.attributes.map((name) => name.toLowerCase());
  const describe = (token: Token): JsonObject => {
    const attributes = {
      bytes: hexBytes(Buffer.from(token.term)),
      keyword: used.has('keyword') ? (token.keyword ?? false) : undefined,
      payload: used.has('payload') ? (token.payload ? hexBytes(token.payload) : null) : undefined,
      positionLength: token.positionLength,
      termFrequency: hasFrequency ? (token.termFrequency ?? 1) : undefined,
    };
    return Object.fromEntries(
      Object.entries(attributes).filter(([name]) => wanted.length === 0 || wanted.includes(name.toLowerCase())),
    );
  };
  return listTokens(run, (text) => (steps ? runSteps(steps, text) : run.analyzer.analyze(text)), describe);
}

function explainSteps(run: AnalyzeRun, steps: ChainSteps): JsonObject {
  let texts = run.request.texts;
  const upTo = (count: number): JsonObject[] =>
    explainTokens(run, { ...steps, filters: steps.filters.slice(0, count) });
  return {
    custom_analyzer: true,
    charfilters: steps.charFilters.map((charFilter) => {
      texts = texts.map((text) => charFilter.apply(text).text);
      return { name: charFilter.name, filtered_text: texts };
    }),
    tokenizer: { name: steps.tokenizer.name, tokens: upTo(0) },
    tokenfilters: steps.filters.map(({ name }, index) => ({ name, tokens: upTo(index + 1) })),
  };
}

export function analyzeResponse(run: AnalyzeRun): JsonObject {
  const { analyzer } = run;
  const steps = analyzer instanceof Chain ? analyzer.steps : undefined;
  if (!run.request.explain)
    return { tokens: listTokens(run, (text) => (steps ? runSteps(steps, text) : analyzer.analyze(text))) };
  if (analyzer instanceof Chain && analyzer.custom) return { detail: explainSteps(run, analyzer.steps) };
  return { detail: { custom_analyzer: false, analyzer: { name: analyzer.name, tokens: explainTokens(run, steps) } } };
}
