import { EngineError } from '../../errors.js';
import { Automaton } from './automaton.js';
import { type Expression, Expressions } from './expression.js';
import { REGEXP_FLAGS } from './flags.js';
import { RegexpParser, type RegexpSyntax } from './parser.js';

export const DEFAULT_MAX_STATES = 10_000;

export interface LuceneRegexpOptions extends Partial<RegexpSyntax> {
  maxStates?: number;
}

export type LuceneRegexp = Pick<Automaton, 'matches' | 'longestMatch'>;

/** A plain run of characters and classes is deterministic as it stands, so the limit on states spares it. */
function isPlainRun(expression: Expression): boolean {
  let rest = expression;
  while (rest.kind === 'sequence' && rest.head.kind === 'chars') rest = rest.tail;
  return rest.kind === 'chars' || rest.kind === 'empty';
}

/** All optional operators are on, unless `flags` (see `parseRegexpFlags`) says otherwise. */
export function compileLuceneRegexp(source: string, options: LuceneRegexpOptions = {}): LuceneRegexp {
  const { flags = REGEXP_FLAGS.ALL, caseInsensitive = false, shorthandClasses = false } = options;
  const maxStates = options.maxStates ?? DEFAULT_MAX_STATES;
  const build = new Expressions();
  const expression = new RegexpParser(source, { flags, caseInsensitive, shorthandClasses }, build).parse();
  const automaton = Automaton.of(expression, build, isPlainRun(expression) ? Infinity : maxStates);
  if (automaton) return automaton;
  const reason = `Determinizing ${source} would result in more than ${maxStates} states.`;
  throw new EngineError(500, 'too_complex_to_determinize_exception', reason);
}
