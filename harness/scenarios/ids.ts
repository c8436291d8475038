import type { Section } from '../pages/page.js';

interface Placed {
  name?: string;
  section?: Section;
  inferred: boolean;
}

export function slug(title: string): string {
  return title
    .toLowerCase()
    .split(/[^\p{L}\p{N}_]+/u)
    .filter(Boolean)
    .join('-');
}

function sectionKey(section: Section | undefined): string {
  return section?.anchor ?? (slug(section?.title ?? '') || 'top');
}

/**
 * The part of each scenario's id after the `#`: its own name, or its section and its place there. Sections of one
 * title are told apart by their parents. Inferred scenarios are counted apart, so that `--infer` changes no id.
 */
export function scenarioFragments(scenarios: readonly Placed[]): string[] {
  const namesakes = new Map<string, Set<Section | undefined>>();
  const groupOf = ({ section, inferred }: Placed): string => `${inferred} ${sectionKey(section)}`;
  for (const scenario of scenarios) {
    namesakes.set(
      groupOf(scenario),
      (namesakes.get(groupOf(scenario)) ?? new Set<Section | undefined>()).add(scenario.section),
    );
  }
  const counts = new Map<string, number>();
  const names = new Set<string>();
  return scenarios.map((scenario) => {
    const { name, section, inferred } = scenario;
    if (name !== undefined && !names.has(name)) return names.add(name) && name;
    const parents = new Set([...(namesakes.get(groupOf(scenario)) ?? [])].map((other) => sectionKey(other?.parent)));
    const key = parents.size > 1 ? `${sectionKey(section?.parent)}.${sectionKey(section)}` : sectionKey(section);
    const stem = `${key}/${inferred ? 'inferred-' : ''}`;
    counts.set(stem, (counts.get(stem) ?? 0) + 1);
    return `${stem}${counts.get(stem)}`;
  });
}
