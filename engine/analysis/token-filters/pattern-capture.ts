import { illegalArgument } from '../../errors.js';
import { type JavaPattern, compileJavaPattern } from '../../regex/java/pattern.js';
import type { Token } from '../analyzer.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { emit } from '../token-stream.js';

interface Capture {
  start: number;
  text: string;
}

function capturesOf(pattern: JavaPattern, term: string): Capture[] {
  const groups = Array.from({ length: pattern.groupCount }, (_item, index) => index + 1);
  return pattern
    .findAll(term)
    .flatMap((match) => groups.map((group) => ({ start: match.groupStart(group), text: match.group(group) ?? '' })));
}

/** Takes the capture that starts first from the heads of the lists, until they are empty. */
function* mergeByStart(lists: Capture[][]): Generator<string> {
  const stacks = lists.map((list) => list.toReversed());
  const startOf = (stack: Capture[]): number => stack.at(-1)?.start ?? Infinity;
  while (stacks.some((stack) => stack.length > 0)) {
    const earliest = stacks.reduce((best, stack) => (startOf(stack) < startOf(best) ? stack : best));
    yield (earliest.pop() as Capture).text;
  }
}

export function patternCaptureFilter({ name, settings }: ComponentContext): TokenFilter {
  const given = settings.entries().find(([key]) => key === 'patterns')?.[1];
  if (given == null) throw illegalArgument(`required setting 'patterns' is missing for token filter [${name}]`);
  // A single pattern is not split at its commas.
  const patterns = [given].flat().map((source) => compileJavaPattern(source));
  const preserveOriginal = settings.boolean('preserve_original') ?? true;
  return {
    apply(stream) {
      const tokens: Token[] = [];
      for (const token of stream.tokens) {
        const isNew = ({ text }: Capture): boolean => text !== '' && !(preserveOriginal && text === token.term);
        const terms = [...mergeByStart(patterns.map((pattern) => capturesOf(pattern, token.term).filter(isNew)))];
        if (preserveOriginal || terms.length === 0) terms.unshift(token.term);
        terms.forEach((term, index) =>
          emit(tokens, { ...token, term, positionIncrement: index === 0 ? token.positionIncrement : 0 }),
        );
      }
      return { ...stream, tokens };
    },
  };
}
