import type { Dialect } from '../../dialects/dialect.js';
import { ALLOWS_COMMENT_AT_END } from '../../dialects/traits/scripting.js';
import { EngineError } from '../../errors.js';
import { RegexLimitError } from '../../regex/java/backtracker.js';
import type { ScriptContext } from '../contexts.js';
import type { Program } from '../program.js';
import { compileFailure, runtimeFailure } from '../script-error.js';
import { isStackOverflow, loopLimitError, running } from '../values/execution.js';
import { javaError } from '../values/java-error.js';
import { compileBody, compileFunctions } from './compiler/bodies.js';
import { Scope, type Unit } from './compiler/scope.js';
import { CompileError } from './syntax/compile-error.js';
import { parsePainless } from './syntax/parser.js';
import { resolveTypeName } from './type-names.js';

/** The host's stack overflows where the server's would too: on a list that holds itself, for one. */
function asJavaError(thrown: unknown): EngineError {
  if (thrown instanceof RegexLimitError) return loopLimitError();
  if (thrown instanceof EngineError) return thrown;
  if (isStackOverflow(thrown)) return javaError('StackOverflowError');
  throw thrown;
}

function build(source: string, context: ScriptContext, dialect: Dialect): Program {
  const unit: Unit = {
    dialect,
    resolveType: (name) => resolveTypeName(name, context.name, dialect),
    imports: context.imports,
    functions: new Map(),
    usedVariables: new Set(),
    boundaries: new Set(),
  };
  const tree = parsePainless(
    dialect.get(ALLOWS_COMMENT_AT_END) && source.includes('//') ? `${source}\n` : source,
    unit.resolveType,
  );
  compileFunctions(tree.functions, unit);
  const scope = Scope.ofFunction(unit, context.returns);
  const variables = Object.entries(context.variables);
  for (const [name, type] of variables) scope.declare(name, type, 0, true);
  const body = compileBody(tree.body, scope, 0);
  return {
    needsScore: unit.usedVariables.has('_score'),
    run: (variable) => {
      const slots = variables.map(([name]) => (unit.usedVariables.has(name) ? variable(name) : null));
      try {
        return body(slots);
      } catch (thrown) {
        throw runtimeFailure(
          { source, lang: 'painless', dialect },
          asJavaError(thrown),
          running().offset,
          unit.boundaries,
        );
      }
    },
  };
}

/** Checks a script and turns it into closures. Its text is never handed to the host as code. */
export function compilePainless(source: string, context: ScriptContext, dialect: Dialect): Program {
  try {
    return build(source, context, dialect);
  } catch (thrown) {
    const { error, offset } = thrown instanceof CompileError ? thrown : { error: asJavaError(thrown), offset: 0 };
    throw compileFailure({ source, lang: 'painless', dialect }, error, offset);
  }
}
