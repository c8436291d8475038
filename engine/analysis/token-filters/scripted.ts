import { illegalArgument } from '../../errors.js';
import { compileScript, fromJson, parseScript } from '../../scripting/script.js';
import type { Token } from '../analyzer.js';
import { notLinked } from '../chain.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { keepTokens } from '../token-stream.js';
import { branchOf, filterRuns } from './branches.js';

/** Compiles the `script` setting. Each call of the result gives a predicate for the tokens of one stream, in order. */
function tokenPredicate({ name, settings, node }: ComponentContext): () => (token: Token) => boolean {
  const script = parseScript(settings.under('script').toJson(), node);
  if (script.id !== undefined) throw illegalArgument(`Cannot use stored scripts in tokenfilter [${name}]`);
  const compiled = compileScript(script, 'analysis', node);
  return () => {
    let position = -1;
    return ({ term, positionIncrement, positionLength, startOffset, endOffset, type, keyword = false }) => {
      position += positionIncrement;
      const token = fromJson({
        term,
        position,
        positionIncrement,
        positionLength,
        startOffset,
        endOffset,
        type,
        keyword,
      });
      return compiled.run({ variables: { token } }) === true;
    };
  };
}

export function predicateFilter(context: ComponentContext): TokenFilter {
  const predicate = tokenPredicate(context);
  return { attributes: ['keyword'], apply: (stream) => keepTokens(stream, predicate()) };
}

export function conditionFilter(context: ComponentContext): TokenFilter {
  const predicate = tokenPredicate(context);
  const names = context.settings.list('filter') ?? [];
  if (names.length === 0) throw illegalArgument(`Empty list of filters provided to tokenfilter [${context.name}]`);
  return {
    apply: notLinked,
    inChain(before, lookup) {
      const missing = (name: string): string =>
        `ScriptedConditionTokenFilter [${context.name}] refers to undefined token filter [${name}]`;
      const branch = branchOf(names, before, lookup, missing);
      return {
        attributes: ['keyword', ...(branch.attributes ?? [])],
        apply: (stream) => filterRuns(stream, predicate(), branch),
      };
    },
  };
}
