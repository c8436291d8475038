import { causesOf } from '../causes/causes.js';
import { causeLabel } from '../causes/table.js';
import { curlCommands } from '../curl.js';
import { describeDifference } from '../failure-text.js';
import type { Result } from '../result.js';
import { featureName } from './scorecard.js';

export interface WorkItem {
  cause: string;
  /** The scenarios that pass once this item and those before it are fixed. */
  gain: number;
  scenarios: number;
  features: string[];
  example: { scenario: string; difference: string; curl: string[] };
}

export function workListOf(result: Result): WorkItem[] {
  return causesOf(result.scenarios).map((cause) => {
    const { scenario, difference, requests } = cause.example;
    return {
      cause: causeLabel(cause),
      gain: cause.gain,
      scenarios: cause.scenarios.length,
      features: [...new Set(cause.scenarios.map(featureName))],
      example: {
        scenario: scenario.id,
        difference: difference ? describeDifference(difference) : (scenario.reason ?? ''),
        curl: curlCommands(requests, result),
      },
    };
  });
}
