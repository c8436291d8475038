export { Disagreement } from '../match/disagreement.js';

/** The scenario cannot be run fairly on this target. */
export class Skipped extends Error {}

/** The bundled engine answered 501. The message names the feature. */
export class Unsupported extends Error {}

/** A server answered 501. */
export class NotImplemented extends Error {
  constructor(
    message: string,
    /** A few words that requests which lack the same thing share. */
    readonly feature: string,
  ) {
    super(message);
  }
}

/** The bundled engine has a fault of its own, so its answer says nothing about the page. */
export class EngineFault extends Error {}

/** The run is being stopped. */
export class Stopped extends Error {}
