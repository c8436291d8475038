// Student's t-distribution, by way of the regularised incomplete beta function.

const STIRLING_FROM = 15;
const MAX_TERMS = 100_000;
const TINY = 1e-300;

function logGamma(x: number): number {
  if (x < STIRLING_FROM) return logGamma(x + 1) - Math.log(x);
  const square = x * x;
  const series = (1 / 12 - (1 / 360 - (1 / 1260 - (1 / 1680 - 1 / (1188 * square)) / square) / square) / square) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

/** Evaluates 1 + d(1) / (1 + d(2) / (1 + …)) from the top, by Lentz's method. */
function continuedFraction(numerator: (term: number) => number): number {
  let [value, upper, lower] = [1, 1, 0];
  for (let term = 1; term < MAX_TERMS; term++) {
    lower = 1 / (1 + numerator(term) * lower || TINY);
    upper = 1 + numerator(term) / upper || TINY;
    value *= upper * lower;
    if (Math.abs(upper * lower - 1) < Number.EPSILON) break;
  }
  return value;
}

function regularisedBeta(x: number, a: number, b: number): number {
  // The fraction converges quickly only on this side of the mean.
  if (x > (a + 1) / (a + b + 2)) return 1 - regularisedBeta(1 - x, b, a);
  const front = Math.exp(a * Math.log(x) + b * Math.log1p(-x) + logGamma(a + b) - logGamma(a) - logGamma(b)) / a;
  const fraction = continuedFraction((term) => {
    const half = Math.floor(term / 2);
    const product = term % 2 === 0 ? half * (b - half) : -(a + half) * (a + b + half);
    return (product * x) / ((a + term - 1) * (a + term));
  });
  return front / fraction;
}

/** The probability of a value beyond `t`, on one side. */
export function studentTail(t: number, degreesOfFreedom: number): number {
  if (Number.isNaN(t) || !(degreesOfFreedom > 0)) return NaN;
  return regularisedBeta(degreesOfFreedom / (degreesOfFreedom + t * t), degreesOfFreedom / 2, 0.5) / 2;
}
