import { DATE_FLAVOUR } from '../dialects/traits/mapping.js';
import { parseError } from '../errors.js';
import type { Node } from '../node/node.js';
import { dateFormat } from '../time/date-format.js';
import { parseDateMath } from '../time/date-math.js';
import { UTC, parseTimeZone } from '../time/zone.js';

const DEFAULT_FORMAT = 'yyyy.MM.dd';

/** Evaluates `now/d`, `now/M{yyyy.MM}` or `now/d{yyyy.MM.dd|+12:00}`. */
function evaluate(node: Node, placeholder: string): string {
  const open = placeholder.indexOf('{');
  const invalid = `invalid dynamic name expression [${placeholder}].`;
  if (open >= 0 && !placeholder.endsWith('}'))
    throw parseError(`${invalid} missing closing \`}\` for date math format`);
  if (open >= 0 && open === placeholder.length - 2) throw parseError(`${invalid} missing date format`);
  const [pattern, ...zoneId] = open < 0 ? [DEFAULT_FORMAT] : placeholder.slice(open + 1, -1).split('|');
  const zone = zoneId.length > 0 ? parseTimeZone(zoneId.join('|')) : UTC;
  const format = dateFormat(pattern, { flavour: node.dialect.get(DATE_FLAVOUR) });
  const math = open < 0 ? placeholder : placeholder.slice(0, open);
  return format.format(parseDateMath(math, { format, now: node.now, zone }), zone);
}

/** Turns a name such as `<logs-{now/d}>` into that of today's index. Any other name stays as it is. */
export function resolveDateMathName(node: Node, name: string): string {
  if (!name.startsWith('<') || !name.endsWith('>')) return name;
  const text = name.slice(1, -1);
  const invalid = (problem: string): Error =>
    parseError(`invalid dynamic name expression [${name.slice(1)}]. ${problem}`);
  let [resolved, placeholder, depth] = ['', '', 0];
  for (let at = 0; at < text.length; at++) {
    const escaped = text[at] === '\\';
    const character = escaped ? (text[++at] ?? '') : text[at];
    const step = escaped ? 0 : Number(character === '{') - Number(character === '}');
    depth += step;
    if (depth < 0) {
      throw invalid(
        `invalid character at position [${at}]. \`{\` and \`}\` are reserved characters and should be escaped when used as part of the index name using \`\\\` (e.g. \`\\{text\\}\`)`,
      );
    }
    if (depth > 2) throw invalid(`invalid character in placeholder at position [${at}]`);
    if (depth === 0) resolved += step < 0 ? evaluate(node, placeholder) : character;
    else placeholder = depth === 1 && step > 0 ? '' : placeholder + character;
  }
  if (depth > 0) throw invalid('date math placeholder is open ended');
  if (resolved === '') throw parseError('nothing captured');
  return resolved;
}
