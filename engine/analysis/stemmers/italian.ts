import { withoutRomanceAccents } from './spanish.js';
import { firstOf, fromLength } from './suffix-rules.js';

/** Jacques Savoy's light stemmer. */
export const stemLightItalian = fromLength(6, withoutRomanceAccents, firstOf([0, '[ih]?[ei]|i?[ao]']));
