import { type Json, JsonDouble, entriesOf } from './value.js';

/** JSON has no spelling for NaN and the infinities, so the server quotes them. */
function numberText(value: number, text: string): string {
  return Number.isFinite(value) ? text : `"${value}"`;
}

function write(value: Json, indent: string | undefined): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number') return numberText(value, String(value));
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof JsonDouble) return numberText(value.value, value.text);

  const inner = indent === undefined ? undefined : `${indent}  `;
  const colon = indent === undefined ? ':' : ' : ';
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const items = Array.isArray(value)
    ? value.map((item) => write(item ?? null, inner))
    : entriesOf(value).map(([key, child]) => JSON.stringify(key) + colon + write(child, inner));
  if (indent === undefined) return open + items.join(',') + close;
  if (items.length === 0) return `${open} ${close}`;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}

export function stringifyJson(value: Json, options: { pretty?: boolean } = {}): string {
  return options.pretty ? `${write(value, '')}\n` : write(value, undefined);
}
