import { baseSettings } from '../../harness/config/page-settings.js';
import { extractPage } from '../../harness/extraction/extract-page.js';
import { filesInMemory } from '../../harness/files/file-source.js';
import { linesOf } from '../../harness/scenarios/scenario.js';
import type { Store } from './forms.js';

export const REQUEST = 'PUT /shelf/_doc/1?refresh&filter_path=result\n{ "n": 1 }\n\nGET /shelf/_source/1';
export const WRONG = '{\n  "n": 77\n}';

export function storeIn(files: Record<string, string>, stem = 'part'): Store {
  return (text, extension = 'inc', folder = '') => {
    const name = `${stem}-${Object.keys(files).length}.${extension}`;
    files[folder + name] = text;
    return name;
  };
}

/** A page that is read from memory, with the texts of its scenarios' blocks and its diagnostics in short. */
export async function read(file: string, text: string, files: Record<string, string> = {}, config = {}) {
  const settings = baseSettings({ root: '/site', ...config });
  const page = await extractPage({ file, text, settings, files: filesInMemory(files) });
  const blocks = page.scenarios.flatMap(({ steps }) => steps.map(linesOf)).filter((lines) => lines.length > 0);
  return {
    ...page,
    texts: blocks.map((lines) =>
      lines
        .map((line) => line.text)
        .join('\n')
        .trim(),
    ),
    notes: page.diagnostics.map(({ code, line }) => `${code} ${line}`),
  };
}

/** Numbers in [0, 1) from a linear congruential generator. */
export function chance(seed: number) {
  let state = Math.imul(seed, 2654435761) >>> 0;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit: number) => Math.floor(next() * limit);
  return { below, pick: <Item>(items: readonly Item[]) => items[below(items.length)] };
}
