export { Disagreement } from '../match/disagreement.js';

/** The scenario cannot be run fairly on this target. */
export class Skipped extends Error {}

/** The bundled engine answered 501. The message names the feature. */
export class Unsupported extends Error {}

/** The bundled engine has a fault of its own, so its answer says nothing about the page. */
export class EngineFault extends Error {}

/** The run is being stopped. */
export class Stopped extends Error {}
