export {
  DIALECTS,
  DIALECT_NAMES,
  type DialectDescription,
  type DialectName,
  selectedDialect,
} from './dialects/dialect.js';
export type { Product } from './dialects/release.js';
export { type Engine, type EngineOptions, createEngine } from './engine.js';
export type { EngineRequest, EngineResponse } from './dispatch.js';
export { type JavaMatch, type JavaPattern, compileJavaPattern } from './regex/java/pattern.js';
export { type EngineServer, type ServeOptions, serveEngine } from './http/server.js';
