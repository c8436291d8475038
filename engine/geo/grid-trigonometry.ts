/*
 * Lucene takes cosines and arcsines from the nearest point of a grid, with four terms of a Taylor series from there.
 * The same grid and the same order of operations give distances that agree with the server's to the last digit.
 */

const STEPS_PER_TURN = 2048;
/** One step of the grid in two parts, the first of which multiplies without rounding. */
const STEP_HIGH = (4 * 1.5707963267341256) / STEPS_PER_TURN;
const STEP_LOW = (4 * 6.077100506506192e-11) / STEPS_PER_TURN;
const ARCSINE_GRID_END = Math.sin((73 / 180) * Math.PI);
const ARCSINE_STEP = ARCSINE_GRID_END / 8192;
const [HALF, SIXTH, TWENTY_FOURTH] = [1 / 2, 1 / 6, 1 / 24];

export function gridCosine(radians: number): number {
  const angle = Math.abs(radians);
  const steps = Math.trunc(angle * (1 / (STEP_HIGH + STEP_LOW)) + 0.5);
  const rest = angle - steps * STEP_HIGH - steps * STEP_LOW;
  const step = steps % STEPS_PER_TURN;
  const node = step * STEP_HIGH + step * STEP_LOW;
  const isRightAngle = step % (STEPS_PER_TURN / 4) === 0;
  const cos = isRightAngle ? Math.round(Math.cos(node)) : Math.cos(node);
  const sin = isRightAngle ? Math.round(Math.sin(node)) : Math.sin(node);
  return cos + rest * (-sin + rest * (-cos * HALF + rest * (sin * SIXTH + rest * cos * TWENTY_FOURTH)));
}

/** For values from 0 to 1. */
export function gridArcsine(value: number): number {
  if (!(value <= ARCSINE_GRID_END)) return Math.asin(value);
  const node = Math.trunc(value * (1 / ARCSINE_STEP) + 0.5) * ARCSINE_STEP;
  const rest = value - node;
  const inverse = 1 / (1 - node * node);
  const slope = Math.sqrt(inverse);
  const second = node * (slope * inverse) * HALF;
  const third = (1 + 2 * node * node) * (slope * inverse * inverse) * SIXTH;
  const fourth = (5 + 2 * node * (2 + node * (5 - 2 * node))) * (slope * inverse * inverse * inverse) * TWENTY_FOURTH;
  return Math.asin(node) + rest * (slope + rest * (second + rest * (third + rest * fourth)));
}
