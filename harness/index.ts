export { DIALECT_NAMES, createEngine, serveEngine } from '../engine/index.js';
export type {
  DialectName,
  Engine,
  EngineOptions,
  EngineRequest,
  EngineResponse,
  EngineServer,
} from '../engine/index.js';
export type { Diagnostic, Difference, Failure, Result, ScenarioResult, Status } from '../reports/result.js';
export { type CompareOptions, compare } from './compare/compare.js';
export { TransportError, UsageError } from './errors.js';
export { type LintOptions, lint } from './extraction/lint.js';
export type { RunOptions } from './run/plan.js';
export { type ScenarioOptions, runScenario } from './run/run-scenario.js';
export { type VerifyOptions, verify } from './verify/verify.js';
export { run } from './run/run.js';
export { type Extraction, type ListedScenario, extract } from './extraction/extract.js';
export type { ProjectOptions } from './extraction/project.js';
