import { distance } from 'fastest-levenshtein';
import { type SourceLine, isBlank } from '../files/source-lines.js';
import { firstStatement } from '../snippets/request-block.js';

const METHODS = ['GET', 'PUT', 'POST', 'DELETE', 'HEAD', 'PATCH', 'OPTIONS'];
const PROMPT = /^\s*(\S*[$>%]) /;
const REQUEST = /^\s*((GET|PUT|POST|DELETE|HEAD|PATCH|OPTIONS)\b|(get|put|post|delete|Get|Put|Post|Delete)\s+[/_])/;
const LOWER_CASE_REQUEST = /^\s*(get|put|post|delete|head|patch|options)\s+[^\s-]\S*\s*(\{.*)?$/i;
// A body or a path that lacks its method is a fault to report.
const PART_OF_REQUEST = /^\s*([{"]|\[\s*([{"\]]|$)|startyaml|https?:|\/?_\w|[A-Z]+\s*\/)/;

function hasSlipInMethod(statement: string): boolean {
  const [, word] = /^\s*([A-Z]{2,7})\s+\S*[a-z_]\S*\s*(\{.*)?$/.exec(statement) ?? [];
  return word !== undefined && METHODS.some((method) => distance(method, word) <= 2);
}

/** Highlighters outside Elastic's docs take the language `console` for a terminal's transcript. */
export function isTranscript(lines: readonly SourceLine[]): boolean {
  if (PROMPT.test(lines[0]?.text ?? '')) return true;
  const first = firstStatement(lines);
  if (lines.every(isBlank) || PART_OF_REQUEST.test(first) || LOWER_CASE_REQUEST.test(first)) return false;
  return !hasSlipInMethod(first) && !lines.some(({ text }) => REQUEST.test(text));
}
