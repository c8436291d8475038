import type { Difference, Result, ScenarioResult } from './result.js';
import { featureName } from './scorecard/scorecard.js';
import { printable, shellWord, shorten } from './text.js';

/** A result's `file`, as a path from the folder where the run started. */
export function pathFromWorkingFolder(result: Pick<Result, 'root'>, file: string): string {
  const folder = (result.root ?? '').split('/').filter((part) => part !== '' && part !== '.');
  const parts = file.split('/');
  while (parts[0] === '..' && folder.length > 0 && folder.at(-1) !== '..') {
    parts.shift();
    folder.pop();
  }
  return [...folder, ...parts].join('/');
}

export function rerunCommand(result: Result, scenario: ScenarioResult): string {
  if (result.suite) {
    const words = [...(result.rerunOptions ?? []), '--as', result.suite.release, '--only', featureName(scenario)];
    return `docproof verify ${words.map(shellWord).join(' ')}`;
  }
  const place = `${pathFromWorkingFolder(result, scenario.file)}:${scenario.line}`;
  const words = [place.startsWith('-') ? `./${place}` : place, ...(result.rerunOptions ?? [])];
  return `docproof ${result.comparedWith ? 'compare' : 'run'} ${words.map(shellWord).join(' ')}`;
}

export function describeDifference({ path, message }: Difference): string {
  return path ? `${path}: ${message}` : message;
}

function differenceLines(file: string, difference: Difference): string[] {
  const heading = `${file}:${difference.line}`;
  const excerpt = difference.excerpt ?? [];
  if (excerpt.length === 0) return [heading, `  ${describeDifference(difference)}`];
  const width = String(difference.line).length + 1;
  const shown = excerpt.map(({ line, text }) => `${String(line).padStart(width)} │ ${shorten(text, 200)}`);
  const before = excerpt[excerpt.length - 1].text.slice(0, Math.min((difference.column ?? 1) - 1, 200));
  const pointer = `${' '.repeat(width)} │ ${' '.repeat(printable(before).length)}^ ${describeDifference(difference)}`;
  return [heading, ...shown, pointer];
}

/** All that a reader needs to mend a failure, as printable lines. */
export function failureLines(result: Result, scenario: ScenarioResult, maxDifferences = Infinity): string[] {
  const { failure } = scenario;
  const paragraphs: string[][] = [];
  if (failure?.request) {
    const status = failure.response ? `  →  ${failure.response.status}` : '';
    paragraphs.push([`${failure.request.method} ${failure.request.path}${status}`]);
  }
  const file = pathFromWorkingFolder(result, failure?.file ?? scenario.file);
  const differences = failure?.differences ?? [];
  if (differences.length === 0) paragraphs.push([scenario.reason ?? scenario.worse ?? scenario.status]);
  paragraphs.push(...differences.slice(0, maxDifferences).map((difference) => differenceLines(file, difference)));
  if (differences.length > maxDifferences) {
    paragraphs.push([`… and ${differences.length - maxDifferences} more, which the json and html reports list`]);
  }
  paragraphs.push([`Run it again: ${rerunCommand(result, scenario)}`]);
  return paragraphs.flatMap((lines, index) => (index === 0 ? lines : ['', ...lines])).map(printable);
}
