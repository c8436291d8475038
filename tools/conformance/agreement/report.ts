import { joinPath } from '../../../harness/match/stash.js';
import { toJsonText } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';
import { percent, shorten } from '../../../reports/text.js';
import type { Judgement } from './judgement.js';

const NAMES_PER_CAUSE = 6;
const BRIEF = { divergences: 3, length: 300 };
const FULL = { divergences: 30, length: 4000 };

export interface Figure {
  agree: number;
  compared: number;
  leftOut: number;
  contradicted: number;
}

export function figureOf(judgements: readonly Judgement[]): Figure {
  const compared = judgements.filter(({ leftOut }) => !leftOut);
  const agree = compared.filter(({ disagreement }) => !disagreement).length;
  const contradicted = compared.filter(({ disagreement }) => disagreement?.contradicts).length;
  return { agree, contradicted, compared: compared.length, leftOut: judgements.length - compared.length };
}

function grouped(
  judgements: readonly Judgement[],
  keyOf: (judgement: Judgement) => string | undefined,
): [string, Judgement[]][] {
  const groups = new Map<string, Judgement[]>();
  for (const judgement of judgements) {
    const key = keyOf(judgement);
    if (key !== undefined) groups.set(key, [...(groups.get(key) ?? []), judgement]);
  }
  return [...groups].sort(([, some], [, others]) => others.length - some.length);
}

function details({ name, disagreement }: Judgement, limits: typeof BRIEF): string[] {
  const { real, engine, note, divergences = [] } = disagreement ?? {};
  const cut = (text: string): string => shorten(text.replace(/\n\s*/g, ' '), limits.length);
  const show = (value?: Value): string => (value === undefined ? '(nothing)' : cut(toJsonText(value)));
  const { method, path, body = '' } = (real ?? engine)?.request ?? {};
  const isWhole = limits === FULL || divergences.length === 0;
  return [
    `  ${name}`,
    ...(note ? [`    ${cut(note)}`] : []),
    ...(method ? [`    ${method} ${path} ${body.includes('\n  ') ? '(sent indented) ' : ''}${cut(body)}`] : []),
    ...divergences
      .slice(0, limits.divergences)
      .map(
        ({ path: at, first, second }) =>
          `    ${joinPath(at)}\n      server: ${show(first)}\n      engine: ${show(second)}`,
      ),
    ...(isWhole && real ? [`    server's answer: ${real.status} ${cut(real.text)}`] : []),
    ...(isWhole && engine ? [`    engine's answer: ${engine.status} ${cut(engine.text)}`] : []),
  ];
}

/** The commonest cause first, each with one example, or in full with all of them. */
export function differenceReport(judgements: readonly Judgement[], inFull: boolean): string {
  const sections = grouped(judgements, ({ disagreement }) => disagreement?.cause).map(([cause, [first, ...rest]]) => {
    const places = rest.slice(0, NAMES_PER_CAUSE).map(({ name }) => name.split(' ')[0]);
    const others = inFull
      ? rest.flatMap((judgement) => details(judgement, FULL))
      : places.length > 0
        ? [`  also ${places.join(', ')}${rest.length > places.length ? ', …' : ''}`]
        : [];
    return [`${rest.length + 1}× ${cause}`, ...details(first, inFull ? FULL : BRIEF), ...others].join('\n');
  });
  return sections.join('\n\n');
}

export function figureLine(title: string, unit: string, judgements: readonly Judgement[]): string {
  const { agree, compared, leftOut, contradicted } = figureOf(judgements);
  const modules = grouped(judgements, (judgement) => judgement.leftOut).map(
    ([module, all]) => `${module} ${all.length}`,
  );
  const rest = leftOut > 0 ? ` Left out for lack of a module: ${leftOut} (${modules.join(', ')}).` : '';
  const opposite = contradicted > 0 ? ` ${contradicted} are contradicted (${percent(contradicted, compared)}).` : '';
  return `${title}: ${agree} of ${compared} ${unit} agree (${percent(agree, compared)}).${opposite}${rest}`;
}
