import { toJsonText } from './json-text.js';

export function jsonReport(document: object): string {
  return `${toJsonText(document, 2)}\n`;
}
