import { workspace } from '../workspace.js';

export const fence = (content: string, language = 'json', ...markers: string[]) =>
  `\`\`\`${language}\n${content}\n\`\`\`\n${markers.map((marker) => `% ${marker}\n`).join('')}\n`;
export const consoleBlock = (content: string, ...markers: string[]) => fence(content, 'console', ...markers);
export const result = (content: string, ...markers: string[]) => fence(content, 'console-result', ...markers);
export const returns = (content: string) => `It returns:\n\n${fence(content)}`;

export const STORE = fence('PUT /shelf/_doc/1\n{ "name": "oak", "depth": 30 }');

export function project(page: string, config = '', files: Record<string, string> = {}) {
  return workspace({ 'page.md': page, 'docproof.yaml': `pages: [page.md]\ninfer: true\n${config}`, ...files });
}

/** Each scenario as "status", with its number of checks if it has any. */
export async function verdicts(page: string, config = '', files: Record<string, string> = {}) {
  const { scenarios } = await project(page, config, files).run();
  return scenarios.map(({ status, checks }) => (checks > 0 ? `${status} ${checks}` : status));
}

export async function lastOf(page: string, config = '') {
  return (await project(page, config).run()).scenarios.at(-1)!;
}

export async function warnings(page: string) {
  return (await project(page).extract()).diagnostics.map(({ code, line }) => `${code} ${line}`);
}
