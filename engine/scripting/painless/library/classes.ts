import { BIG_NUMBER_CLASSES } from './big-numbers.js';
import { CHARACTER_CLASS } from './characters.js';
import type { ClassDefinition } from './class-definition.js';
import { COLLECTIONS_CLASSES } from './collections.js';
import { COLLECTOR_CLASSES } from './collectors.js';
import { DOC_VALUE_CLASSES } from './doc-values.js';
import { ENCODING_CLASSES } from './encodings.js';
import { EXCEPTION_CLASSES } from './exceptions.js';
import { FIELD_SCRIPT_CLASSES } from './field-scripts.js';
import { FUNCTION_CLASSES } from './functions.js';
import { ITERABLE_CLASSES } from './iterables.js';
import { KNN_CLASSES } from './knn-functions.js';
import { LANGUAGE_CLASSES } from './language.js';
import { LIST_CLASSES } from './lists.js';
import { MAP_CLASSES } from './maps.js';
import { MATH_CLASSES } from './math.js';
import { MOVING_FUNCTIONS_CLASS } from './moving-functions.js';
import { NUMBER_CLASSES } from './numbers.js';
import { PROCESSORS_CLASS } from './processors.js';
import { RANDOM_CLASS } from './random.js';
import { RECORD_CLASSES } from './records.js';
import { REGEX_CLASSES } from './regex.js';
import { EXPLANATION_CLASS, SCORE_FUNCTIONS_CLASS } from './score-functions.js';
import { STREAM_CLASSES } from './streams.js';
import { STRING_CLASSES } from './strings.js';
import { SUMMARY_CLASSES } from './summary-statistics.js';
import { TEXT_PIECE_CLASSES } from './text-pieces.js';
import { ADJUSTER_CLASSES } from './time/adjusters.js';
import { AMOUNT_CLASSES } from './time/amount.js';
import { CALENDAR_CLASS } from './time/calendar.js';
import { DOC_DATE_CLASSES } from './time/doc-dates.js';
import { TIME_ENUM_CLASSES } from './time/enums.js';
import { FORMATTER_CLASSES } from './time/formatter.js';
import { TEMPORAL_CLASSES } from './time/temporals.js';
import { VECTOR_DOC_VALUES_CLASS } from './vector-functions.js';

/** Every class that scripts can use. It is a function because the classes' modules import the registry in turn. */
export function painlessClasses(): ClassDefinition[] {
  return [
    LANGUAGE_CLASSES,
    EXCEPTION_CLASSES,
    NUMBER_CLASSES,
    MATH_CLASSES,
    CHARACTER_CLASS,
    STRING_CLASSES,
    ENCODING_CLASSES,
    REGEX_CLASSES,
    FUNCTION_CLASSES,
    ITERABLE_CLASSES,
    LIST_CLASSES,
    MAP_CLASSES,
    COLLECTIONS_CLASSES,
    STREAM_CLASSES,
    COLLECTOR_CLASSES,
    TEMPORAL_CLASSES,
    AMOUNT_CLASSES,
    TIME_ENUM_CLASSES,
    FORMATTER_CLASSES,
    DOC_DATE_CLASSES,
    DOC_VALUE_CLASSES,
    VECTOR_DOC_VALUES_CLASS,
    FIELD_SCRIPT_CLASSES,
    KNN_CLASSES,
    RECORD_CLASSES,
    MOVING_FUNCTIONS_CLASS,
    SCORE_FUNCTIONS_CLASS,
    EXPLANATION_CLASS,
    PROCESSORS_CLASS,
    BIG_NUMBER_CLASSES,
    RANDOM_CLASS,
    SUMMARY_CLASSES,
    TEXT_PIECE_CLASSES,
    ADJUSTER_CLASSES,
    CALENDAR_CLASS,
  ].flat();
}
