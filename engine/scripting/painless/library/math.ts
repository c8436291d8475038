import { chance } from '../../../node/outside.js';
import { javaLong } from '../../values/value.js';
import { type ClassDefinition, type GeneratedMember, defineClass } from './class-definition.js';

const AS_IN_JAVASCRIPT = [
  ...(['abs', 'acos', 'asin', 'atan', 'cbrt', 'ceil', 'cos', 'cosh', 'exp', 'expm1', 'floor'] as const),
  ...(['log', 'log10', 'log1p', 'sin', 'sinh', 'sqrt', 'tan', 'tanh'] as const),
];

function roundHalfEven(value: number): number {
  const isTie = Math.abs(value % 1) === 0.5;
  return isTie ? 2 * Math.round(value / 2) : Math.round(value);
}

function mathClass(name: string): ClassDefinition {
  const members = {
    'static double E': () => Math.E,
    'static double PI': () => Math.PI,
    'static double atan2(double,double)': Math.atan2,
    'static double hypot(double,double)': Math.hypot,
    'static double max(double,double)': Math.max,
    'static double min(double,double)': Math.min,
    'static double pow(double,double)': Math.pow,
    'static double random()': chance,
    'static double rint(double)': roundHalfEven,
    'static double signum(double)': Math.sign,
    'static long round(double)': (value: number) => javaLong(Math.round(value)),
    'static double toDegrees(double)': (radians: number) => radians * (180 / Math.PI),
    'static double toRadians(double)': (degrees: number) => degrees * (Math.PI / 180),
    'static double copySign(double,double)': (size: number, sign: number) =>
      sign < 0 || Object.is(sign, -0) ? -Math.abs(size) : Math.abs(size),
  };
  return defineClass(
    name,
    { in: 'java.lang', lacks: 'IEEEremainder nextAfter nextDown nextUp scalb ulp' },
    members,
    () => AS_IN_JAVASCRIPT.map((method): GeneratedMember => [`static double ${method}(double)`, Math[method]]),
  );
}

export const MATH_CLASSES = [mathClass('Math'), mathClass('StrictMath')];
