import { agreementTables } from '../agreement.js';
import { pathFromWorkingFolder } from '../failure-text.js';
import type { Result } from '../result.js';
import { coverageRows, gateFindings, targetLabel } from '../summary.js';
import { type Tally, VERDICTS, type Verdict, byCause, byChapter, tally } from '../tally.js';
import { digits, count } from '../text.js';
import { type Markup, filterLink, markup, table } from './markup.js';

const MAX_CAUSES = 8;
const MAX_DIAGNOSTICS = 1000;

export function verdictClass(verdict: Verdict): string {
  return verdict.replace(' ', '-');
}

export function bar(counts: Tally): Markup {
  const present = VERDICTS.filter((verdict) => counts[verdict] > 0);
  const label = present.map((verdict) => `${counts[verdict]} ${verdict}`).join(', ');
  const parts = present.map(
    (verdict) => markup`<span class="${verdictClass(verdict)}" style="flex-grow:${counts[verdict]}"></span>`,
  );
  return markup`<span class="bar" role="img" aria-label="${label}" title="${label}">${parts}</span>`;
}

export function totals(result: Result, run: number): Markup {
  const counts = tally(result.scenarios);
  const tile = (verdict: Verdict): Markup =>
    markup`<li class="${verdictClass(verdict)}">${filterLink(markup`<b>${digits(counts[verdict])}</b> ${verdict}`, { run, verdict })}</li>`;
  return markup`<ul class="totals">${VERDICTS.map(tile)}</ul>`;
}

export function chapters({ scenarios }: Result): Markup {
  const rows = [...byChapter(scenarios)].map(([chapter, own]) => {
    const counts = tally(own);
    return [
      filterLink(chapter, { chapter }),
      bar(counts),
      ...VERDICTS.map((verdict) => counts[verdict] > 0 && filterLink(counts[verdict], { chapter, verdict })),
    ];
  });
  return markup`<section><h2>Chapters</h2>${table(['chapter', 'outcomes', ...VERDICTS], rows)}</section>`;
}

export function causes(result: Result, run: number): Markup | undefined {
  const items = byCause(result.scenarios)
    .slice(0, MAX_CAUSES)
    .map(([cause, scenarios]) => {
      const isOne = scenarios.length === 1;
      const words = scenarios[0].status === 'unsupported' ? (isOne ? 'needs' : 'need') : isOne ? 'fails on' : 'fail on';
      return markup`<li>${filterLink(count(scenarios.length, 'scenario'), { run, cause })} ${words} <code>${cause}</code></li>`;
    });
  return items.length > 0
    ? markup`<section><h2>Likeliest causes on ${targetLabel(result)}</h2><ol class="causes">${items}</ol></section>`
    : undefined;
}

export function notices({ incomplete, gate }: Result): Markup {
  const findings = (gate ? gateFindings(gate) : []).map(
    ([heading, ids]) =>
      markup`<h3>${heading}</h3><ul>${ids.map((id) => markup`<li>${filterLink(id, { id })}</li>`)}</ul>`,
  );
  return markup`
    ${incomplete !== undefined && markup`<p class="notice failed">Incomplete: ${incomplete}</p>`}
    ${gate && markup`<section><h2>The gate ${gate.passed ? 'passes' : 'fails'}</h2>${findings}</section>`}`;
}

export function plainTables(result: Result): Markup {
  const tables = [...agreementTables(result), ...(result.coverage ? [coverageRows(result.coverage)] : [])];
  return markup`${tables.map(([heading, ...rows]) => markup`<section><h2>By ${heading[0]}</h2>${table(heading, rows)}</section>`)}`;
}

export function diagnostics(result: Result): Markup | undefined {
  const all = ['error', 'warning', 'info'].flatMap((severity) =>
    result.diagnostics.filter((diagnostic) => diagnostic.severity === severity),
  );
  if (all.length === 0) return undefined;
  const items = all
    .slice(0, MAX_DIAGNOSTICS)
    .map(
      ({ file, line, severity, code, message }) =>
        markup`<li><b>${severity}</b> <code>${pathFromWorkingFolder(result, file)}:${line}</code> ${message} <span class="quiet">[${code}]</span></li>`,
    );
  const errors = all.filter(({ severity }) => severity === 'error').length;
  const more =
    all.length > items.length && markup`<li>… and ${all.length - items.length} more, which the json report lists</li>`;
  return markup`<section><details${errors > 0 && markup` open`}>
    <summary><h2>${count(all.length, 'diagnostic')} of the pages, ${count(errors, 'error')} among them</h2></summary>
    <ul class="diagnostics">${items}${more}</ul>
  </details></section>`;
}
