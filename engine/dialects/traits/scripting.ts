import { before, since, trait } from '../dialect.js';

/** Every script had every variable, and could return anything. */
export const hasOneScriptContext = before('6.0');
export const scriptErrorStatus = trait(500, { '7.0': 400 });
export const scriptErrorsHavePosition = since('7.7');
export const hasStateVariables = since('6.4');
export const hasExplanationVariable = since('7.5');
export const hasScriptDigests = since('7.10');
export const digestContexts = trait(['ingest'], { 'opensearch-2': ['ingest', 'update'] });
export const hasPainlessExecute = since('6.3');
export const listsScriptContexts = since('7.6');
export const defaultScriptLanguage = trait('mvel', { '1.4': 'groovy', '5.0': 'painless' });
/** The languages that the era's server has and the engine does not. */
export const lackingScriptLanguages = trait(['mvel', 'groovy', 'native', 'javascript', 'js', 'python'], {
  '6.0': [],
  'opensearch-2': ['knn'],
});
export const hasFileScripts = before('6.0');
export const storedScriptsHaveLanguagePaths = before('6.0');

export const missingDocValuesThrow = since('7.0');
export const hasDocValueLists = before('7.0');
export const longDocValuesHaveDates = before('7.0');
export const deprecatesJodaMethods = since('6.5');
/** What `doc[field].value` is for a date: a number, or an object of this class. */
export const docDateClass = trait<'Long' | 'JodaCompatibleZonedDateTime' | 'ZonedJodaDateTime'>('Long', {
  '6.0': 'JodaCompatibleZonedDateTime',
  '7.4': 'ZonedJodaDateTime',
});
export const hasRandomUuids = since('7.6');
export const hasSplitOnToken = since('7.0');
export const hasGetByPath = since('7.3');
export const hasQualifiedTypeNames = since('6.0');
/** The scripts of a search shared their variables, and the caller converted the result. */
export const hasSearchScripts = before('7.0');
export const filterScriptsSeeSource = before('6.2');
export const hasReadOnlyParams = since('7.0');
export const hasProcessorsClass = since('6.4');
export const hasTermFrequencyFunctions = since('opensearch-2');

export const hasSearchPipelineContexts = since('opensearch-2');
export const takesBareTemplates = before('7.0');
export const warnsOfDateGetters = since('6.0');
export const warnsOfMissingDocValues = since('6.4');
export const warnsOfDocValueLists = since('6.6');
export const warnsOfTypesInScripts = trait(false, { '7.0': true, 'opensearch-2': false });
export const allowsConstantConditionals = since('7.9');
export const allowsCommentAtEnd = since('opensearch-2');

export const serverPackage = trait('elasticsearch', { 'opensearch-2': 'opensearch' });
export const ignoresUnknownScriptKeys = since('6.0');
export const hasReadOnlySource = before('7.7');
/** How the warnings about Joda's getters name the ISO weeks. */
export const weekFieldsName = trait('WeekFields.ISO', {
  '7.6': 'DateFormatters.WEEK_FIELDS',
  '7.7': 'DateFormatters.WEEK_FIELDS_ROOT',
});
