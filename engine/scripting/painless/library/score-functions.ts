import { HAS_TERM_FREQUENCY_FUNCTIONS } from '../../../dialects/traits/scripting.js';
import { HAS_HAMMING_FUNCTION } from '../../../dialects/traits/vectors.js';
import { illegalArgument, unsupported } from '../../../errors.js';
import { arcDistance, parseDistance } from '../../../geo/distance.js';
import { type GeoPoint, parseGeoPoint } from '../../../geo/point.js';
import { murmur3Bytes } from '../../../java/murmur3.js';
import { parseDuration } from '../../../node/units.js';
import { DEFAULT_DATE_FORMAT, dateFormat } from '../../../time/date-format.js';
import { parseDateMath } from '../../../time/date-math.js';
import type { DocValues } from '../../documents/doc-values.js';
import { docLookup } from '../../documents/lookups.js';
import { type ScriptDocument, running } from '../../values/execution.js';
import { nonNull } from '../../values/java-error.js';
import type { Opaque } from '../../values/objects.js';
import type { Temporal } from '../../values/temporal.js';
import { hashOf } from '../../values/value.js';
import { type GeneratedMember, defineClass } from './class-definition.js';
import { vectorFunctions } from './vector-functions.js';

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

function currentDocument(): ScriptDocument {
  return nonNull(running().document ?? null);
}

/** A hash of the field's value, or else of the document's number, salted with the seed and the shard. */
function randomScore(seed: number, field?: string): number {
  const document = currentDocument();
  const { index, shardId } = document.shard;
  const values = field === undefined ? [document.doc] : (docLookup(document).get(field) as DocValues).items;
  const salt = murmur3Bytes(Buffer.alloc(0), seed ^ ((hashOf(index.name) << 10) | shardId));
  if (values.length === 0) throw unsupported('[randomScore] on a document without the field');
  return (murmur3Bytes(Buffer.from(String(values[0])), salt) & 0xffffff) / 2 ** 24;
}

/** The functions that a score script calls by their bare names. */
export const SCORE_FUNCTIONS_CLASS = defineClass(
  'ScoreScriptUtils',
  {
    in: 'org.elasticsearch.script',
    contexts: [],
    lacks: 'cosineSimilaritySparse dotProductSparse l1normSparse l2normSparse',
    eras: {
      hamming: HAS_HAMMING_FUNCTION,
      termFreq: HAS_TERM_FREQUENCY_FUNCTIONS,
      totalTermFreq: HAS_TERM_FREQUENCY_FUNCTIONS,
      sumTotalTermFreq: HAS_TERM_FREQUENCY_FUNCTIONS,
    },
  },
  {
    'static double saturation(double,double)': (value, pivot) => value / (pivot + value),
    'static double sigmoid(double,double,double)': (value, pivot, power) =>
      value ** power / (pivot ** power + value ** power),
    'static int termFreq(String,String)': (field, term) => {
      const { shard, doc } = currentDocument();
      const postings = shard.reader.postings(field, term);
      return postings?.positions[postings.docs.indexOf(doc)]?.length ?? 0;
    },
    'static long totalTermFreq(String,String)': (field, term) =>
      currentDocument().shard.reader.postings(field, term)?.totalTermFreq ?? 0,
    'static long sumTotalTermFreq(String)': (field) =>
      currentDocument().shard.reader.fieldStatistics(field)?.sumTotalTermFreq ?? 0,
    'static double randomScore(int)': randomScore,
    'static double randomScore(int,String)': randomScore,
  },
  () => [...Object.entries(CURVES).flatMap(decayMembers), ...vectorFunctions()],
);

/** A score script gets one only under `explain`, and `null` otherwise. */
export const EXPLANATION_CLASS = defineClass(
  'ScoreScript.ExplanationHolder',
  { in: 'org.elasticsearch.script', contexts: [] },
  {},
  () => [['void set(String)', (self: Opaque<string | undefined>, description: string) => (self.content = description)]],
);
