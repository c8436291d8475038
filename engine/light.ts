// The part of the entry point that loads without the engine, for a run that may never need it.
export {
  DIALECTS,
  DIALECT_NAMES,
  type DialectDescription,
  type DialectName,
  type Identity,
  identityOf,
  selectedDialect,
} from './dialects/dialect.js';
export { type JavaMatch, type JavaPattern, compileJavaPattern } from './regex/java/pattern.js';
