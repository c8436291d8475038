import { EngineError } from '../../errors.js';
import { javaTrim } from './characters.js';

const CONTROL_CHARACTERS = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f' }));

/** Reads the backslash escapes of a rule in the settings, such as `\u0020 => _`. */
export function unescapeRule(text: string): string {
  return text.replace(/\\(u[^]{0,4}|[^]?)/g, (_escape, code: string) => {
    if (/^u[0-9a-fA-F]{4}$/.test(code)) return String.fromCharCode(parseInt(code.slice(1), 16));
    if (/^u[^]{4}$/.test(code))
      throw new EngineError(400, 'number_format_exception', `For input string: "${code.slice(1)}" under radix 16`);
    if (code === '' || code.startsWith('u'))
      throw new EngineError(500, 'runtime_exception', `Invalid escaped char in [${text}]`);
    return CONTROL_CHARACTERS.get(code) ?? code;
  });
}

/** The two sides of `left => right`, trimmed. The last arrow counts. */
export function splitArrowRule(rule: string): [string, string] | undefined {
  const line = rule.split(/[\n\r\u0085\u2028\u2029]/).find((part) => part.includes('=>'));
  if (line === undefined) return undefined;
  const arrow = line.lastIndexOf('=>');
  return [javaTrim(line.slice(0, arrow)), javaTrim(line.slice(arrow + 2))];
}
