import {
  type AreaScore,
  FEATURE_STATES,
  type FeatureScore,
  type FeatureState,
  type Scorecard,
  featuresIn,
  remarkOn,
  scoreLine,
  shareOf,
} from '../scorecard/scorecard.js';
import { type Markup, filterLink, markup } from './markup.js';

const HUES: Record<FeatureState, string> = {
  works: 'verified',
  differs: 'failed',
  missing: 'unsupported',
  'not tested': 'skipped',
};

function featureItem(feature: FeatureScore, run: number): Markup {
  const { name, state, verified, scenarios } = feature;
  return markup`<li class="${HUES[state]}"><span class="badge ${HUES[state]}">${state}</span> ${filterLink(name.slice(name.indexOf('/') + 1), { run, search: `feature=${name};` })} <span class="quiet">${verified}/${scenarios}${remarkOn(feature) && ` (${remarkOn(feature)})`}</span></li>`;
}

function areaItem(area: AreaScore, run: number): Markup {
  const present = FEATURE_STATES.map((state) => ({ state, amount: featuresIn(area.features, state) })).filter(
    ({ amount }) => amount > 0,
  );
  const label = present.map(({ state, amount }) => `${state}: ${amount}`).join(', ');
  const parts = present.map(
    ({ state, amount }) => markup`<span class="${HUES[state]}" style="flex-grow:${amount}"></span>`,
  );
  const rank = ({ state }: FeatureScore): number => (FEATURE_STATES.indexOf(state) + 3) % FEATURE_STATES.length;
  const features = area.features.toSorted((left, right) => rank(left) - rank(right));
  return markup`<details class="area"><summary><b>${area.name}</b><span class="share">${shareOf(area)}</span><span class="bar" role="img" aria-label="${label}">${parts}</span><span class="quiet">${label}</span></summary>
    <ul>${features.map((feature) => featureItem(feature, run))}</ul>
  </details>`;
}

export function scorecardSection(card: Scorecard, run: number, suffix: string): Markup {
  return markup`<section id="scorecard-${run}"><h2>Scorecard${suffix}: ${scoreLine(card)}</h2>${card.areas.map((area) => areaItem(area, run))}</section>`;
}
