import {
  type Outcome,
  type Result,
  type ScenarioListing,
  type ScenarioResult,
  compareText,
  isFailing,
} from '../result.js';
import { groupBy, verdictOf } from '../tally.js';
import { digits, percent } from '../text.js';

export const FEATURE_STATES = ['works', 'differs', 'missing', 'not tested'] as const;
export type FeatureState = (typeof FEATURE_STATES)[number];

export interface Score {
  /** Only a scenario whose response was compared and matched counts towards a share. */
  verified: number;
  scenarios: number;
}

export interface FeatureScore extends Score {
  name: string;
  state: FeatureState;
  blockedBy: string[];
  /** How many of its scenarios no real server of this release has confirmed. */
  unconfirmed: number;
}

export interface AreaScore extends Score {
  name: string;
  features: FeatureScore[];
}

export interface Scorecard extends Score {
  release: string;
  areas: AreaScore[];
}

/** A scenario that names no feature goes by its page. */
export function featureName({ feature, file }: Pick<ScenarioListing, 'feature' | 'file'>): string {
  return (
    feature ??
    file
      .replace(/\.\w+$/, '')
      .split('/')
      .slice(-2)
      .join('/')
  );
}

export function areaOf(feature: string): string {
  return feature.split('/')[0];
}

/** The target would not do it at all, as opposed to doing it differently. A wrong error for a wrong request is the latter. */
export function isRefusal(outcome: Outcome | undefined): boolean {
  if (outcome?.status !== 'failed') return outcome?.status === 'unsupported';
  const { response, message = '' } = outcome.failure ?? {};
  return (response?.status ?? 0) >= 400 && message.startsWith('the request failed');
}

function stateOf(scenarios: readonly ScenarioResult[]): FeatureState {
  const judged = scenarios.filter(({ blockedBy, status }) => !blockedBy && status !== 'errored');
  const absent = judged.filter((scenario) => isRefusal(scenario) || scenario.lacksModule).length;
  const wrong = judged.filter((scenario) => isFailing(scenario) && !isRefusal(scenario)).length;
  const right = judged.filter((scenario) => verdictOf(scenario) === 'verified').length;
  if (wrong > 0 || (right > 0 && judged.some(isRefusal))) return 'differs';
  if (right > 0) return 'works';
  return absent > 0 ? 'missing' : 'not tested';
}

function total(scores: readonly Score[]): Score {
  const sum = (key: keyof Score): number => scores.reduce((amount, score) => amount + score[key], 0);
  return { verified: sum('verified'), scenarios: sum('scenarios') };
}

function featureScore(name: string, scenarios: readonly ScenarioResult[]): FeatureScore {
  return {
    name,
    state: stateOf(scenarios),
    verified: scenarios.filter((scenario) => verdictOf(scenario) === 'verified').length,
    scenarios: scenarios.length,
    blockedBy: [...new Set(scenarios.flatMap(({ blockedBy }) => blockedBy ?? []))],
    unconfirmed: scenarios.filter(({ unconfirmed }) => unconfirmed).length,
  };
}

/** It is worked out from the scenarios, so that merged shards have the scorecard of one run. */
export function scorecardOf({ suite, scenarios }: Result): Scorecard | undefined {
  if (!suite) return undefined;
  const byFeature = groupBy(scenarios, featureName);
  const names = [...new Set([...suite.features, ...byFeature.keys()])].sort(compareText);
  const features = names.map((name) => featureScore(name, byFeature.get(name) ?? []));
  const areas = [...groupBy(features, ({ name }) => areaOf(name))].map(([name, own]) => ({
    name,
    ...total(own),
    features: own,
  }));
  return { release: suite.release, ...total(areas), areas };
}

export function shareOf({ verified, scenarios }: Score): string {
  return scenarios === 0 ? '' : percent(verified, scenarios);
}

export function featuresIn(features: readonly FeatureScore[], state: FeatureState): number {
  return features.filter((feature) => feature.state === state).length;
}

export function scoreLine(card: Scorecard): string {
  return `${shareOf(card) || 'none'} verified as ${card.release}: ${digits(card.verified)} of ${digits(card.scenarios)} scenarios`;
}

export function remarkOn({ blockedBy, unconfirmed, scenarios }: FeatureScore): string {
  const doubt = unconfirmed === scenarios ? 'unconfirmed' : `${unconfirmed} unconfirmed`;
  return [
    ...(blockedBy.length > 0 ? [`blocked by ${blockedBy.join(', ')}`] : []),
    ...(unconfirmed > 0 ? [doubt] : []),
  ].join('; ');
}

/** A heading row, and a row for each area that counts its features. */
export function areaRows({ areas }: Scorecard): string[][] {
  const rows = areas.map((area) => [
    area.name,
    ...FEATURE_STATES.map((state) => digits(featuresIn(area.features, state))),
    shareOf(area),
  ]);
  return [['features by area', ...FEATURE_STATES, 'verified'], ...rows];
}

export function featureRows(features: readonly FeatureScore[]): string[][] {
  const rows = features.map((feature) => [
    feature.name,
    feature.state,
    `${feature.verified}/${feature.scenarios}`,
    remarkOn(feature),
  ]);
  return [['feature', 'state', 'verified', 'note'], ...rows];
}

export function unconfirmedNote({ scenarios, suite }: Result): string[] {
  const amount = scenarios.filter(({ unconfirmed, status }) => unconfirmed && status !== 'skipped').length;
  return amount > 0
    ? [`${digits(amount)} of the scenarios are unconfirmed: no real ${suite?.release} has run them.`]
    : [];
}
