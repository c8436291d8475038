import type { DateFlavour } from '../../time/date-format.js';
import { before, since, trait } from '../dialect.js';

export const includeTypeNameByDefault = before('7.0');
export const hasIncludeTypeName = trait(false, { '6.0': true, 'opensearch-2': false });
export const warnsOfTypes = since('7.0');
export const hasTypedMappingRoutes = before('opensearch-2');
export const hasUpdateAllTypes = before('7.0');
export const severalTypes = before('6.0');
export const dateFlavour = trait<DateFlavour>('joda', { '7.0': 'early-java', '7.5': 'java' });

/** Responses of the mapping APIs have a `mappings` level below the index, and a field has one name only. */
export const wrapsInMappings = since('1.0');
export const stringType = trait<'native' | 'upgraded' | 'removed'>('native', { '5.0': 'upgraded', '6.0': 'removed' });
export const dynamicFractionType = trait('double', { '5.0': 'float' });
export const defaultMapping = trait<'allowed' | 'deprecated' | 'removed'>('allowed', {
  '6.0': 'deprecated',
  '7.0': 'removed',
});
export const allField = trait<'enabled' | 'disabled' | 'removed'>('enabled', { '6.0': 'disabled', '7.0': 'removed' });
export const hasUidField = before('7.0');
export const hasSequenceField = since('6.0');
export const hasIgnoredField = since('6.4');
export const hasFeatureField = since('7.0');
export const hasTypeField = before('opensearch-2');

/** `yes`, `off`, `0` and the like pass for booleans. */
export const lenientBooleans = before('6.0');
/** `_field_names` lists every field, not only those without doc values and norms. */
export const namesEveryField = before('6.1');
export const deprecatesFieldNamesToggle = since('7.5');
export const deprecatesChainedMultiFields = since('7.3');
export const nestedInSourceOrder = since('6.5');
export const limitsNestedObjects = since('7.0');
export const checksTokenOffsets = since('6.0');
export const numericIndexOptions = trait<'allowed' | 'deprecated' | 'refused'>('allowed', {
  '6.2': 'deprecated',
  '7.0': 'refused',
  '7.10': 'allowed',
});
export const refusesEnabledChange = since('6.5');
export const requiresCompletionContexts = since('7.0');
export const vectorShapes = since('6.6');

export const hasFieldAliases = since('6.4');
export const hasIndexPrefixes = since('6.3');
export const hasIndexPhrases = since('6.4');
export const hasSplitQueries = since('6.4');
export const hasDateNanos = since('7.0');
export const hasRankFeatures = since('7.0');
export const hasSearchAsYouType = since('7.2');
export const hasRangeFieldData = since('7.4');
export const hasFieldMeta = since('7.6');
export const hasIncludeUnmapped = since('7.2');

export const fieldFailureWording = trait<'name' | 'type' | 'id' | 'preview'>('name', {
  '6.5': 'type',
  '6.7': 'id',
  '7.3': 'preview',
});
export const explainsTextFieldData = since('7.7');
export const classicSimilarity = trait<'allowed' | 'deprecated' | 'removed'>('allowed', {
  '6.3': 'deprecated',
  '7.0': 'removed',
});
export const fieldCapsTakesBody = before('7.0');
export const fieldCapsListsObjects = since('6.6');
export const deprecatesIncludeInAll = since('5.6');
export const hasWktPoints = since('7.4');
export const checksShapeCoordinates = trait(false, { '6.6': true, '7.5': false });
export const deprecatesIdFieldData = since('7.6');
export const hasGeoJsonPoints = since('opensearch-2');

/** Parameters that an era knows and the engine does not. Of the oldest era it knows too few to refuse any. */
export const unsupportedParameters = trait<readonly string[] | 'any'>('any', {
  '5.0': ['omit_norms', 'fielddata'],
  '6.0': [],
  'opensearch-2': ['derived', 'composite'],
});
/**
 * Each field type declares its parameters and which of them may change. The errors are worded by parameter, and those
 * that all types once took pass without effect.
 */
export const declaresParameters = since('7.10');
/** Two types of a field, or a field and an object, never merge, and the errors say so in fewer words. */
export const refusesEveryTypeChange = since('7.9');
export const conflictsMentionOtherTypes = before('7.0');
/** `_doc` stands for the one type of an index, whatever its name. */
export const docStandsForAnyType = since('6.7');
/** A request that leaves `include_type_name` out is told that its default will change. */
export const announcesTypelessDefault = trait(false, { '6.7': true, '7.0': false });
export const allowsDocTypeName = since('6.2');
/** `norms` may be an object with `enabled`. */
export const takesNormsObject = before('7.0');
/** `_timestamp`, `_ttl` and `_size` cannot be keys of a document. */
export const reservesPastMetaFields = before('7.9');
export const validatesDynamicTemplates = since('7.7');
export const deprecatesFieldBoost = since('7.10');
export const deprecatesCamelCaseFormats = since('7.9');
/** A date pattern is checked for letters whose meaning changes with java.time. */
export const warnsOfJodaLetters = trait(false, { '6.7': true, '7.0': false });
export const hasPrintFormat = since('opensearch-2');
export const hasDataStreamTimestamp = since('opensearch-2');
/** A shape takes the parameters of an ordinary field. */
export const shapesTakeBasicParameters = since('opensearch-2');
export const rangesIgnoreMalformed = since('opensearch-2');
export const hasWktShapes = since('6.2');
export const refusesEmptyMappingUpdate = before('6.7');
export const hasDocCountField = since('7.11');
export const objectFlagsAreFixed = since('7.8');
export const limitErrorsNameTheIndex = before('7.10');
export const fieldCapsTakesFilter = since('7.9');
export const deprecatesFieldCapsBody = since('6.3');
export const deprecatesLocalFieldMappings = since('7.8');
export const hasUnsignedLong = since('opensearch-2');
export const hasStrictAllowTemplates = since('opensearch-2');
/** `ignore_malformed` covers a boolean where a number belongs. */
export const ignoresMalformedBooleans = since('6.8');
export const refusesNegativeEpochs = trait(false, { '7.0': true, 'opensearch-2': false });
export const hasWriteIndexOnly = since('7.9');
