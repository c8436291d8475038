// Makes a page's responses and markers say what the real servers answered.
import { isDeepStrictEqual } from 'node:util';
import { RELEASES, type Release } from '../../../harness/config/releases.js';
import { onlyPaths } from '../../../harness/match/only-paths.js';
import type { Exchange } from '../../../harness/session/conversation.js';
import { parseJsonText, valueAt } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';
import type { Answers } from './answers.js';
import { type Example, type ResponseBlock, layOut, modifierOf, setModifier } from './page-text.js';

/** The default engine's release. A scenario that is not true of it gets `since:7.10`. */
export const OLDEST: Release = { name: 'elasticsearch-7.3', dialect: '7' };

function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups: { key: unknown; items: T[] }[] = [];
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.find((known) => isDeepStrictEqual(known.key, key));
    if (group) group.items.push(item);
    else groups.push({ key, items: [item] });
  }
  return groups.map((group) => group.items);
}

/** A product's name stands for all its releases. */
function releaseWords(answers: readonly Answers[]): string[] {
  const names = RELEASES.map(({ name }) => name);
  const has = (name: string): boolean => answers.some(({ release }) => release.name === name);
  const words = names.filter(has).map((name) => {
    const [product] = name.split('-');
    return names.filter((other) => other.startsWith(product)).every(has) ? product : name;
  });
  return [...new Set(words)];
}

function titleOf(words: readonly string[]): string {
  return words.join(', ').replaceAll('-', ' ').replaceAll('elastic', 'Elastic').replaceAll('opensearch', 'OpenSearch');
}

function exchangesIn({ firstLine, lastLine }: Example, { exchanges }: Answers): Exchange[] {
  return exchanges.filter(({ line }) => line >= firstLine && line <= lastLine);
}

function warningsIn(example: Example, answers: Answers): string[] {
  return [...new Set(exchangesIn(example, answers).flatMap(({ warnings }) => warnings))].map((header) =>
    (/"((?:[^"\\]|\\.)*)"/.exec(header)?.[1] ?? header).replace(/\\(.)/g, '$1'),
  );
}

/** A response with substitutions or patterns is its author's, and is only checked. */
function isPlain({ responses }: Example): boolean {
  return responses.length > 0 && responses.every(({ text, markers }) => !/\$body|s\/|non_json/.test(text + markers));
}

function shownIn(example: Example, answers: Answers): Value | undefined {
  const body = exchangesIn(example, answers).at(-1)?.body;
  const paths = modifierOf(example.responses[0].markers, 'only');
  return paths === undefined || body === undefined ? body : onlyPaths(body, paths.split(','));
}

/** Why a server did not go along with the requests: an error that the page does not expect, or none where it does. */
function refusalIn(examples: readonly Example[], answers: Answers): string | undefined {
  for (const example of examples) {
    const exchanges = exchangesIn(example, answers);
    const expected = modifierOf(example.markers, 'catch') === undefined ? undefined : exchanges.at(-1);
    const odd = exchanges.find(
      (exchange) => exchange.request.method !== 'HEAD' && exchange.status >= 400 !== (exchange === expected),
    );
    const partial = exchanges.find(({ body }) => valueAt(body, '_shards', 'failures') ?? valueAt(body, 'errors'));
    if (partial && !/skip_shard_failures|errors|items/.test([example.markers, example.responses[0]?.markers].join()))
      return `it partly fails at line ${partial.line}: ${/"reason": ?"(.{0,160})/.exec(partial.text)?.[1]}`;
    const reason = valueAt(odd?.body, 'error', 'root_cause', 0, 'reason') ?? odd?.text;
    if (odd) return `${odd.status} at line ${odd.line}: ${String(reason).slice(0, 200)}`;
  }
  return undefined;
}

/** OpenSearch sends a deprecation warning only the first time, and deprecates what 7.10 does. No page can hold there. */
function mayWarnOnce(answers: Answers, all: readonly Answers[]): boolean {
  const warns = ({ exchanges }: Answers): boolean => exchanges.some(({ warnings }) => warnings.length > 0);
  const forebear = all.filter(({ release }) => release.dialect === OLDEST.dialect);
  return answers.release.name.startsWith('opensearch') && [answers, ...forebear].some(warns);
}

/** A release whose server lacks a module goes with the nearest one before it that could answer. */
function withUnconfirmed(group: readonly Answers[], all: readonly Answers[]): Answers[] {
  return all.filter((answers, at) => {
    const isKin = ({ isConfirmable }: Answers): boolean => isConfirmable;
    return group.includes(all.slice(0, at + 1).findLast(isKin) ?? all.find(isKin) ?? answers);
  });
}

function responsesOf(example: Example, all: readonly Answers[]): ResponseBlock[] {
  const answered = all.filter((answers) => answers.isConfirmable && shownIn(example, answers) !== undefined);
  const groups = groupBy(answered, (answers) => shownIn(example, answers));
  const paths = modifierOf(example.responses[0].markers, 'only');
  if (groups.length === 0) return example.responses;
  return groups.map((group) => {
    const value = shownIn(example, group[0]) as Value;
    const words = groups.length > 1 ? releaseWords(withUnconfirmed(group, all)) : undefined;
    const modifiers = [paths && `only:${paths}`, words && `releases:${words.join(',')}`].filter(Boolean);
    return {
      title: words && titleOf(words),
      text: example.responses.find(({ text }) => isDeepStrictEqual(parseJsonText(text), value))?.text ?? layOut(value),
      markers: modifiers.length > 0 ? [`TESTRESPONSE[${modifiers.join(' ')}]`] : [],
    };
  });
}

function nameModules(page: readonly Example[], all: readonly Answers[]): void {
  for (const { name, line } of all.flatMap(({ unnamedModule }) => unnamedModule ?? [])) {
    const example = page.findLast(({ firstLine }) => firstLine <= line) as Example;
    const named = modifierOf(example.markers, 'module')?.split(',') ?? [];
    setModifier(example, 'module', [...new Set([...named, name])].join(','));
  }
}

/** Edits the examples of one scenario. Gives what its author should look at. */
export function fillIn(page: readonly Example[], everyones: readonly Answers[]): string[] {
  nameModules(page, everyones);
  const { line, endLine } = everyones[0].of.scenario;
  const own = page.filter(({ firstLine, lastLine }) => lastLine >= line && firstLine <= endLine);
  const all = everyones.filter(({ release }) => release !== OLDEST);
  const confirmable = all.filter(({ isConfirmable }) => isConfirmable);
  const conduct = (answers: Answers): unknown => [
    refusalIn(page, answers),
    page.map((example) => warningsIn(example, answers)),
  ];
  const remarkOn = (answers: Answers): string =>
    refusalIn(page, answers) ?? `warns ${JSON.stringify(page.flatMap((example) => warningsIn(example, answers)))}`;

  // A scenario has one set of warnings, so it is for the largest group of servers that take it and warn alike.
  const willing = confirmable.filter((answers) => !refusalIn(page, answers) && !mayWarnOnce(answers, confirmable));
  const [chosen = []] = groupBy(willing, conduct).sort((one, other) => other.length - one.length);
  const remarks = groupBy(
    confirmable.filter((answers) => !chosen.includes(answers)),
    remarkOn,
  ).map((group) => `not for ${releaseWords(group).join(',')}: ${remarkOn(group[0])}`);
  if (chosen.length === 0) return ['no real server confirms it', ...remarks.slice(0, 1)];
  const kept = withUnconfirmed(chosen, all);
  if (kept.length < all.length) setModifier(own[0], 'releases', releaseWords(kept).join(','));

  for (const example of own) {
    const warnings = warningsIn(example, chosen[0]).map((warning) => `TEST[warning:${warning}]`);
    example.markers = [...example.markers.filter((marker) => !marker.startsWith('TEST[warning:')), ...warnings];
    if (isPlain(example)) example.responses = responsesOf(example, kept);
  }

  const oldest = everyones.find(({ release }) => release === OLDEST);
  const next = chosen.find(({ release }) => release.dialect === OLDEST.dialect);
  const seen = (answers: Answers): unknown => [
    conduct(answers),
    own.filter(isPlain).map((example) => shownIn(example, answers)),
  ];
  if (oldest && next && !isDeepStrictEqual(seen(oldest), seen(next))) setModifier(own[0], 'since', '7.10');
  return remarks;
}
