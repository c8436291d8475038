import { EngineError } from '../../errors.js';

/** A Java exception is the server's error for it: `ClassCastException` has the type `class_cast_exception`. */
export function javaError(className: string, message: string | null = null): EngineError {
  const type = className.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase();
  const isArgumentError = type === 'illegal_argument_exception' || type === 'number_format_exception';
  return new EngineError(isArgumentError ? 400 : 500, type, message);
}

export function javaClassOf(error: EngineError): string {
  return error.type.replace(/(?:^|_)(.)/g, (_all, letter: string) => letter.toUpperCase());
}

export function classCast(message: string): EngineError {
  return javaError('ClassCastException', message);
}

/** `local` is the variable that a JVM blames, if it is one that explains a null pointer. */
export function nullReference(local?: string): EngineError {
  return javaError('NullPointerException', local && `Cannot invoke "Object.getClass()" because "${local}" is null`);
}

export function nonNull<T>(value: T | null): T {
  if (value === null) throw nullReference();
  return value;
}
