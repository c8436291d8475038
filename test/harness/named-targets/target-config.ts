import { workspace } from '../workspace.js';

/** A project whose target `mine` is at `url`. `keys` are lines of that target's config. */
export function projectFor(url: string, keys: string[], files: Record<string, string>) {
  const config = ['targets:', '  mine:', ...[`url: ${url}`, ...keys].map((line) => `    ${line}`)].join('\n');
  const project = workspace({ 'docproof.yaml': `${config}\n`, ...files });
  return { ...project, runOnMine: (options = {}) => project.run({ target: 'mine', ...options }) };
}

export const requestLines = (heard: { method: string; path: string }[]) =>
  heard.map(({ method, path }) => `${method} ${path}`);
