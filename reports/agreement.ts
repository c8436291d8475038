import type { Result } from './result.js';
import { chapterNamer, groupBy } from './tally.js';
import { percent } from './text.js';

/** For a result of `compare`: how many responses agree, by API and by chapter. Each table has a heading row. */
export function agreementTables({ comparedWith, scenarios }: Result): string[][][] {
  if (!comparedWith) return [];
  const chapterOf = chapterNamer(scenarios.map(({ file }) => file));
  const responses = scenarios.flatMap(({ file, responses: own = [] }) =>
    own.map((response) => ({ ...response, chapter: chapterOf(file) })),
  );
  return (['api', 'chapter'] as const).map((key) => {
    const groups = [...groupBy(responses, (response) => response[key]), ['total', responses] as const];
    const rows = groups.map(([name, members]) => {
      const agreeing = members.filter(({ agrees }) => agrees).length;
      return [name, String(members.length), String(agreeing), percent(agreeing, members.length)];
    });
    return [[key === 'api' ? 'API' : key, 'responses', 'agree', 'agreement'], ...rows];
  });
}
