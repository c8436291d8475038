import { agreementTables } from '../agreement.js';
import type { Result } from '../result.js';
import { coverageRows, gateFindings, runNotes, summaryLine, targetLabel } from '../summary.js';
import { type Tally, VERDICTS, type Verdict, byChapter, tally } from '../tally.js';
import { count, digits } from '../text.js';
import { runVerdict } from '../verdict.js';
import { type Markup, filterLink, firstAndRest, markup, table } from './markup.js';

const SHOWN_FINDINGS = 5;
const MAX_FINDINGS = 500;

export function shortTime(run: Result): string {
  return run.startedAt?.slice(0, 16).replace('T', ' ') ?? 'undated';
}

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
    markup`<li class="${verdictClass(verdict)}${counts[verdict] === 0 && ' none'}">${filterLink(markup`<b>${digits(counts[verdict])}</b> ${verdict}`, { run, verdict })}</li>`;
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
  return markup`<section id="chapters"><h2>Chapters</h2>${table(['chapter', 'outcomes', ...VERDICTS], rows)}</section>`;
}

function verdictWords(result: Result): { hue: string; words: Markup } {
  const { passed, reasons } = runVerdict(result);
  return {
    hue: passed ? 'verified' : 'failed',
    words: markup`<b>${passed ? 'Passed' : 'Failed'}:</b> ${reasons.join('; ')}`,
  };
}

function notes(result: Result): Markup[] {
  return runNotes(result).map((note) => markup`<p class="notice unsupported">${note}</p>`);
}

/** The first thing on the page: what the exit status was, and why. */
export function verdictBanner(result: Result): Markup {
  const { hue, words } = verdictWords(result);
  const where = result.target ? ` on ${targetLabel(result)}` : ' lint';
  return markup`<header class="verdict ${hue}"><h1>${words}</h1>
    <p class="quiet">docproof${where}${result.startedAt !== undefined && `, ${shortTime(result)} UTC`}${result.target && ` · ${summaryLine(result)}`}</p>
  </header>${notes(result)}`;
}

/** One target of a matrix. */
export function targetCard(result: Result, run: number): Markup {
  const { hue, words } = verdictWords(result);
  const { diagnostics, scenarios } = result;
  const hasCauses = scenarios.some(({ status }) => status !== 'passed' && status !== 'skipped');
  return markup`<section class="verdict ${hue}"><h2>${targetLabel(result)}</h2>
    <p>${words}</p>${bar(tally(scenarios))}<p class="quiet">${summaryLine(result)}</p>${notes(result)}
    <nav aria-label="${targetLabel(result)}">
      ${filterLink('Scenarios', { run })}${hasCauses && markup`<a href="#causes-${run}">Causes</a>`}
      ${diagnostics.length > 0 && markup`<a href="#diagnostics-${run}">${count(diagnostics.length, 'diagnostic')}</a>`}
    </nav>
  </section>`;
}

export function gateSection({ gate, scenarios, diagnostics }: Result, run: number, suffix: string): Markup | false {
  const byId = new Map(scenarios.map((scenario) => [scenario.id, scenario]));
  const errors = new Set(diagnostics.map(({ file, code }) => `${file}#${code}`));
  const item = (id: string, exists: boolean): Markup => {
    const { worse } = byId.get(id) ?? {};
    if (exists && byId.has(id)) return markup`<li>${filterLink(id, { run, id })}${worse && `: ${worse}`}</li>`;
    return markup`<li>${exists && errors.has(id) ? markup`<a href="#diagnostics-${run}">${id}</a>` : id}</li>`;
  };
  // The id of an entry that is gone may be another scenario's by now.
  const findings = (gate ? gateFindings(gate) : []).map(([heading, ids]) => {
    const items = ids.slice(0, MAX_FINDINGS).map((id) => item(id, ids !== gate?.gone));
    return markup`<h3>${heading}: ${digits(ids.length)}</h3>${firstAndRest('findings', items, SHOWN_FINDINGS, 'other')}`;
  });
  return findings.length > 0 && markup`<section><h2>Against the baseline${suffix}</h2>${findings}</section>`;
}

export function plainTables(result: Result): Markup {
  const tables = [...agreementTables(result), ...(result.coverage ? [coverageRows(result.coverage)] : [])];
  return markup`${tables.map(([heading, ...rows]) => markup`<section><h2>By ${heading[0]}</h2>${table(heading, rows)}</section>`)}`;
}
