// The floors of ARCHITECTURE.md, from the ground up. A file may import from its own floor and from those below.
// A part is a folder (with a final slash) or a file. Where several parts hold a file, the longest counts.

/** Folders that each have a floor to themselves, so that no two of them can import each other. */
function floorEach(...folders) {
  return folders.map((name) => ({ name, parts: [`${name}/`] }));
}

/** @type {Record<string, { name: string, parts: string[] }[]>} */
export const FLOORS = {
  harness: [
    { name: 'ground', parts: ['errors.ts', 'limits.ts', 'package-version.ts', 'suggestion.ts'] },
    ...floorEach('files', 'diagnostics', 'config', 'snippets', 'pages', 'match', 'targets', 'scenarios', 'update'),
    ...floorEach('session', 'infer', 'lint', 'profiles', 'steps', 'extraction', 'gherkin', 'results', 'gate'),
    ...floorEach('cache', 'run', 'compare', 'verify', 'editor', 'init'),
    { name: 'front', parts: ['cli/', 'index.ts'] },
  ],
  engine: [
    { name: 'ground', parts: ['errors.ts', 'java/', 'json/', 'dialects/', 'regex/', 'time/', 'geo/'] },
    { name: 'node', parts: ['node/', 'rest/', 'cluster/settings.ts'] },
    { name: 'data', parts: ['analysis/', 'mapping/', 'store/', 'scripting/', 'mustache/'] },
    {
      name: 'APIs',
      parts: ['indices/', 'documents/', 'ingest/', 'search/', 'aggregations/', 'termvectors/', 'cluster/'],
    },
    { name: 'front', parts: ['routes.ts', 'dispatch.ts', 'engine.ts', 'http/', 'index.ts', 'light.ts'] },
  ],
};

/**
 * The floor of a file, given by its path from the project's root. A file of a folder that has floors, but in none of
 * their parts, has a `building` and no `level`.
 * @param {string} file
 * @returns {{ building?: string, level?: number, name?: string }}
 */
export function floorOf(file, floors = FLOORS) {
  const [building, ...rest] = file.split('/');
  if (!Object.hasOwn(floors, building)) return {};
  const inner = rest.join('/');
  const [closest] = floors[building]
    .flatMap(({ name, parts }, level) => parts.map((part) => ({ name, level, part })))
    .filter(({ part }) => (part.endsWith('/') ? inner.startsWith(part) : inner === part))
    .sort((left, right) => right.part.length - left.part.length);
  return { building, level: closest?.level, name: closest?.name };
}
