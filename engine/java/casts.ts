import { EngineError } from '../errors.js';
import { type Json, isIntegerLiteral, isNumber, isObject } from '../json/value.js';
// Where the server casts a value of a parsed map without looking, the answer is the JVM's own complaint.

export function javaClassOf(value: Json): string {
  if (Array.isArray(value)) return 'java.util.ArrayList';
  if (isObject(value)) return 'java.util.HashMap';
  if (!isNumber(value)) return typeof value === 'string' ? 'java.lang.String' : 'java.lang.Boolean';
  if (!isIntegerLiteral(value)) return 'java.lang.Double';
  return Math.abs(Number(value)) < 2 ** 31 ? 'java.lang.Integer' : 'java.lang.Long';
}

export function castFailure(value: Json, wanted = 'java.util.Map'): EngineError {
  const found = javaClassOf(value);
  const reason = `class ${found} cannot be cast to class ${wanted} (${found} and ${wanted} are in module java.base of loader 'bootstrap')`;
  return new EngineError(500, 'class_cast_exception', reason);
}
