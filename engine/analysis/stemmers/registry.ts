import { stemArabic, stemPersian } from './arabic.js';
import { stemBengali } from './bengali.js';
import { stemBrazilian } from './brazilian.js';
import { stemBulgarian } from './bulgarian.js';
import { stemCzech } from './czech.js';
import { stemMinimalEnglish } from './english.js';
import { stemEstonian } from './estonian.js';
import { stemLightFinnish } from './finnish.js';
import { stemLightFrench, stemMinimalFrench, stemNewMinimalFrench } from './french.js';
import { stemGalician, stemMinimalGalician } from './galician.js';
import { stemGerman2, stemLightGerman, stemMinimalGerman } from './german.js';
import { stemGreek } from './greek.js';
import { stemHindi } from './hindi.js';
import { stemLightHungarian } from './hungarian.js';
import { stemIndonesian } from './indonesian.js';
import { stemLightItalian } from './italian.js';
import { stemKrovetz } from './kstem.js';
import { stemLatvian } from './latvian.js';
import { stemLithuanian } from './lithuanian.js';
import { stemLovins } from './lovins.js';
import { stemLightBokmal, stemLightNynorsk, stemMinimalBokmal, stemMinimalNynorsk } from './norwegian.js';
import { stemPorter } from './porter.js';
import { stemLightPortuguese, stemMinimalPortuguese, stemRslpPortuguese } from './portuguese.js';
import { stemLightRussian } from './russian.js';
import * as revisions from './snowball-revisions.js';
import { snowball } from './snowball.js';
import { stemSorani } from './sorani.js';
import { stemLightSpanish } from './spanish.js';
import type { Stemmer } from './suffix-rules.js';
import { stemLightSwedish } from './swedish.js';

const FROM_PACKAGE =
  'arabic armenian basque catalan danish dutch english finnish french german hungarian irish italian norwegian porter ' +
  'portuguese romanian russian spanish swedish turkish';

/** The languages of the `snowball` filter, in lower case. */
export const SNOWBALL_STEMMERS = new Map<string, Stemmer>([
  ...FROM_PACKAGE.split(' ').map((name) => [name, snowball(name)] as const),
  ['estonian', stemEstonian],
  ['german2', stemGerman2],
  ['lithuanian', stemLithuanian],
  ['lovins', stemLovins],
]);

/** Those that differ before Lucene 9. */
export const OLD_STEMMERS = new Map<string, Stemmer>([
  ['hungarian', revisions.stemOldHungarian],
  ['portuguese', revisions.stemOldPortuguese],
]);

/** Those that differ from Lucene 9 on. */
export const NEW_STEMMERS = new Map<string, Stemmer>([
  ['danish', revisions.stemNewDanish],
  ['finnish', revisions.stemNewFinnish],
  ['french', revisions.stemNewFrench],
  ['minimal_french', stemNewMinimalFrench],
  ['russian', revisions.stemNewRussian],
]);

/** The languages of the `stemmer` filter. It takes any other name for a Snowball language. */
export const STEMMERS = new Map<string, Stemmer>([
  ['arabic', stemArabic],
  ['bengali', stemBengali],
  ['brazilian', stemBrazilian],
  ['bulgarian', stemBulgarian],
  ['czech', stemCzech],
  ['english', stemPorter],
  ['galician', stemGalician],
  ['greek', stemGreek],
  ['hindi', stemHindi],
  ['indonesian', stemIndonesian],
  ['kstem', stemKrovetz],
  ['latvian', stemLatvian],
  ['light_english', stemKrovetz],
  ['light_finish', stemLightFinnish],
  ['light_finnish', stemLightFinnish],
  ['light_french', stemLightFrench],
  ['light_german', stemLightGerman],
  ['light_hungarian', stemLightHungarian],
  ['light_italian', stemLightItalian],
  ['light_norwegian', stemLightBokmal],
  ['light_nynorsk', stemLightNynorsk],
  ['light_portuguese', stemLightPortuguese],
  ['light_russian', stemLightRussian],
  ['light_spanish', stemLightSpanish],
  ['light_swedish', stemLightSwedish],
  ['minimal_english', stemMinimalEnglish],
  ['minimal_french', stemMinimalFrench],
  ['minimal_galician', stemMinimalGalician],
  ['minimal_german', stemMinimalGerman],
  ['minimal_norwegian', stemMinimalBokmal],
  ['minimal_nynorsk', stemMinimalNynorsk],
  ['minimal_portuguese', stemMinimalPortuguese],
  ['persian', stemPersian],
  ['porter', stemPorter],
  ['porter2', snowball('english')],
  ['portuguese_rslp', stemRslpPortuguese],
  ['sorani', stemSorani],
]);

/** Those of the real server that the engine lacks. An index may define them, but no text can go through. */
export const UNSUPPORTED_STEMMERS = new Set(['dutch_kp', 'kp', 'plural_english']);
