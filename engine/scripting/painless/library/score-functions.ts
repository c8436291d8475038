import { illegalArgument, unsupported } from '../../../errors.js';
import { arcDistance, parseDistance } from '../../../geo/distance.js';
import { parseGeoPoint } from '../../../geo/point.js';
import { parseDuration } from '../../../node/units.js';
import type { GeoPoint } from '../../../store/reader.js';
import { DEFAULT_DATE_FORMAT, dateFormat } from '../../../time/date-format.js';
import { parseDateMath } from '../../../time/date-math.js';
import { running } from '../../values/execution.js';
import type { Opaque } from '../../values/objects.js';
import type { Temporal } from '../../values/temporal.js';
import { type GeneratedMember, defineClass } from './class-definition.js';

type Curve = (distance: number, scale: number, decay: number) => number;

const CURVES: Record<string, Curve> = {
  Linear: (distance, scale, decay) => Math.max(0, (scale / (1 - decay) - distance) / (scale / (1 - decay))),
  Exp: (distance, scale, decay) => Math.exp((Math.log(decay) / scale) * distance),
  Gauss: (distance, scale, decay) => Math.exp((0.5 * distance ** 2) / ((0.5 * scale ** 2) / Math.log(decay))),
};

function originMillis(text: string): number {
  const now = (): never => {
    throw illegalArgument('[now] cannot be the origin of a decay function in a script');
  };
  return parseDateMath(text, { format: dateFormat(DEFAULT_DATE_FORMAT), now }).millis;
}

function decayMembers([shape, curve]: [string, Curve]): GeneratedMember[] {
  const score = (distance: number, scale: number, offset: number, decay: number): number =>
    curve(Math.max(0, Math.abs(distance) - offset), scale, decay);
  return [
    [
      `static double decayNumeric${shape}(double,double,double,double,double)`,
      (origin: number, scale: number, offset: number, decay: number, value: number) =>
        score(value - origin, scale, offset, decay),
    ],
    [
      `static double decayGeo${shape}(String,String,String,double,GeoPoint)`,
      (origin: string, scale: string, offset: string, decay: number, point: Opaque<GeoPoint>) =>
        score(arcDistance(parseGeoPoint(origin), point.content), parseDistance(scale), parseDistance(offset), decay),
    ],
    [
      `static double decayDate${shape}(String,String,String,double,JodaCompatibleZonedDateTime)`,
      (origin: string, scale: string, offset: string, decay: number, date: Temporal) =>
        score(
          date.epochMillis - originMillis(origin),
          parseDuration(scale, 'scale'),
          parseDuration(offset, 'offset'),
          decay,
        ),
    ],
  ];
}

function randomScore(_seed: number, _field?: string): number {
  running();
  throw unsupported('[randomScore] in Painless');
}

/** The functions that a score script calls by their bare names. */
export const SCORE_FUNCTIONS_CLASS = defineClass(
  'ScoreScriptUtils',
  {
    in: 'org.elasticsearch.script',
    contexts: [],
    lacks:
      'cosineSimilarity dotProduct l1norm l2norm cosineSimilaritySparse dotProductSparse l1normSparse l2normSparse ' +
      'termFreq totalTermFreq sumTotalTermFreq',
  },
  {
    'static double saturation(double,double)': (value, pivot) => value / (pivot + value),
    'static double sigmoid(double,double,double)': (value, pivot, power) =>
      value ** power / (pivot ** power + value ** power),
    'static double randomScore(int)': randomScore,
    'static double randomScore(int,String)': randomScore,
  },
  () => Object.entries(CURVES).flatMap(decayMembers),
);

/** A score script gets one only under `explain`, and `null` otherwise. */
export const EXPLANATION_CLASS = defineClass(
  'ScoreScript.ExplanationHolder',
  { in: 'org.elasticsearch.script', contexts: [] },
  {},
  () => [['void set(String)', (self: Opaque<string | undefined>, description: string) => (self.content = description)]],
);
