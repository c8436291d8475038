import { before, since, trait } from '../dialect.js';

export const hasIngest = since('5.0');
export const simulatedType = trait<string | undefined>('_type', { '7.0': '_doc', 'opensearch-2': undefined });
export const hasProcessorConditions = since('6.5');
export const hasProcessorDescriptions = since('7.9');
/** A failure came wrapped in a bare `exception`, with status 500. Later it keeps its own type and status. */
export const wrapsProcessorFailures = before('7.5');
export const simulationShowsDrops = since('7.4');
export const verboseSimulationHasStatus = since('7.9');
export const setCanCopy = since('7.11');
export const splitKeepsTrailing = since('7.6');
export const userAgentFollowsEcs = since('7.0');
export const templatesPipelineNames = since('7.6');
export const userAgentHasBuild = since('7.5');
export const compilesConditionsEarly = since('7.5');
/** The first releases on java.time read an ISO date without an offset, and print an index's date, in UTC. */
export const ingestDatesIgnoreZone = trait(false, { '7.0': true, '7.7': false });
