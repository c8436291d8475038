import type { Status } from '../../reports/result.js';

/** What a baseline knows of one scenario. Without `content`, as in version 1, it knows the status of an id and no more. */
export interface Entry {
  status: Status;
  reason?: string;
  checks?: number;
  /** How many of the checks carry no marker. */
  inferredChecks?: number;
  content?: string;
  /** How it fails, or the feature that it lacks: a line for each difference. */
  differences?: string[];
}

export interface Baseline {
  /** By scenario id. */
  scenarios: Map<string, Entry>;
  /** How many there are, by `file#code`. */
  pageErrors: Map<string, number>;
}

/** An id without its last number, which is what the scenarios of a section share. */
export function sectionOf(id: string): string {
  return id.replace(/(?<=\/(?:inferred-)?)\d+$/, '');
}

/** The page of a scenario id, or of a page error's key. */
export function fileOf(id: string): string {
  return id.slice(0, id.lastIndexOf('#'));
}
