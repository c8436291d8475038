import { type Trait, before, since, trait } from '../dialect.js';

export const hasIngest = since('5.0');
export const simulatedType = trait<string | undefined>('_type', { '7.0': '_doc', 'opensearch-2': undefined });

/** A failure came wrapped in a bare `exception`, with status 500. Later it keeps its own type and status. */
export const wrapsProcessorFailures = before('7.5');
export const simulationShowsDrops = since('7.4');
export const verboseSimulationHasStatus = since('7.9');
export const setCanCopy = trait(false, { '7.11': true, 'opensearch-2': false });

export const userAgentFollowsEcs = since('7.0');
export const templatesPipelineNames = since('7.6');
export const userAgentHasBuild = since('7.5');
export const compilesConditionsEarly = since('7.5');
/** The first releases on java.time read an ISO date without an offset, and print an index's date, in UTC. */
export const ingestDatesIgnoreZone = trait(false, { '7.0': true, '7.7': false });
export const configErrorsUseHeader = before('7.0');
export const stringProcessorsTakeLists = since('7.7');
export const ingestKnowsItsPipeline = since('7.7');
export const failuresNameTheirPipeline = since('7.6');
export const conditionErrorsFailSimulation = trait<'never' | 'always' | 'verbose'>('never', {
  '7.5': 'always',
  '7.8': 'verbose',
});
export const simulationRefusesArrays = since('6.0');

export const simulationNeedsDocuments = since('7.9');
export const convertsToWideNumbers = since('6.2');
export const templatesRenamedFields = since('6.4');
export const oldUserAgentFormatAdvice = trait<string | undefined>(undefined, {
  '6.7': '8.0, set to true',
  '7.0': '8.0, set to true or remove',
  'opensearch-2': '3.0, set to true or remove',
});
export const userAgentKnowsMacs = since('7.9');
export const scriptProcessorWarnsInOwnWords = before('7.0');
export const convertsToAddresses = since('opensearch-2');
export const templatesKeyValueFields = since('opensearch-2');
export const removeChecksFields = since('opensearch-2');
export const refusesFractionalBytes = since('opensearch-2');

const IDENTITY = ['_index', '_type', '_id', '_routing'];
const VERSIONING = ['_version', '_version_type'];
const SEQUENCE = ['_if_seq_no', '_if_primary_term'];

/** The keys of a document in a pipeline that are no part of its source. */
export const ingestMetadataFields = trait([...IDENTITY, '_parent', '_timestamp', '_ttl'], {
  '6.0': [...IDENTITY, '_parent'],
  '6.3': [...IDENTITY, '_parent', ...VERSIONING],
  '7.0': [...IDENTITY, ...VERSIONING],
  '7.9': [...IDENTITY, ...VERSIONING, ...SEQUENCE],
  'opensearch-2': ['_index', '_id', '_routing', ...VERSIONING, ...SEQUENCE],
});

/** The options that came later than their processors. Those without a processor's name belong to all. */
export const PROCESSOR_OPTION_ERAS: Readonly<Record<string, Trait<boolean>>> = {
  if: since('6.5'),
  description: since('7.9'),
  'append.allow_duplicates': since('7.10'),
  'csv.empty_value': since('7.7'),
  'date.output_format': since('7.10'),
  'kv.prefix': since('6.4'),
  'kv.strip_brackets': since('6.4'),
  'kv.trim_key': since('6.4'),
  'kv.trim_value': since('6.4'),
  'remove.exclude_field': since('opensearch-2'),
  'remove.ignore_missing': since('6.4'),
  'rename.override_target': since('opensearch-2'),
  'set.ignore_empty_value': since('7.9'),

  'split.preserve_trailing': since('7.6'),
  'user_agent.ecs': since('6.7'),
};
