import { arcDistance } from '../../geo/distance.js';

type MathFunction = [arity: number, compute: (...args: number[]) => number];

const AS_IN_JAVASCRIPT = [
  ...(['abs', 'acos', 'acosh', 'asin', 'asinh', 'atan', 'atan2', 'atanh', 'ceil', 'cos', 'cosh', 'exp'] as const),
  ...(['floor', 'log10', 'max', 'min', 'pow', 'sin', 'sinh', 'sqrt', 'tan', 'tanh'] as const),
];

export const EXPRESSION_FUNCTIONS = new Map<string, MathFunction>([
  ...AS_IN_JAVASCRIPT.map((name): [string, MathFunction] => [name, [Math[name].length, Math[name]]]),
  ['ln', [1, Math.log]],
  ['logn', [2, (base, value) => Math.log(value) / Math.log(base)]],
  ['haversin', [4, (lat, lon, toLat, toLon) => arcDistance({ lat, lon }, { lat: toLat, lon: toLon }) / 1000]],
]);
