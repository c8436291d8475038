import type { Footprint, Request, Thing } from '../../../infer/inference-rules.js';
import { apiName } from '../api-name.js';
import { createsIndex, indicesInPath, isSearch, isWrite, writesDocuments } from '../request-effects.js';

/** What is stored under a path of its own, whose next segment is the name. */
const STORED: [RegExp, string][] = [
  [/^\/_ingest\/pipeline\/([^_/][^/]*)(\/.+)?/, 'pipeline'],
  [/^\/_search\/pipeline\/([^/]+)(\/.+)?/, 'search pipeline'],
  [/^\/_scripts\/(?!painless\/_execute)([^/]+)()/, 'script'],
  [/^\/_(?:index_)?template\/([^_/][^/]*)(\/.+)?/, 'template'],
  [/^\/_component_template\/([^/]+)(\/.+)?/, 'component template'],
  [/^\/_snapshot\/([^_/][^/]*)(\/.+)?/, 'repository'],
  [/^\/_data_stream\/([^_/][^/]*)(\/.+)?/, 'index'],
];

/** Where a query string or a body names something that must be there. */
const REFERENCES: [RegExp, string][] = [
  [
    /[?&]pipeline=([^&\s]+)|"(?:index\.)?(?:default_|final_)?pipeline"\s*:\s*(?:\{\s*"name"\s*:\s*)?"([^"{]+)"/g,
    'pipeline',
  ],
  [
    /[?&]search_pipeline=([^&\s]+)|"(?:search_pipeline|index\.search\.default_pipeline)"\s*:\s*"([^"]+)"/g,
    'search pipeline',
  ],
  [/"script"\s*:\s*\{[^{}]*?"id"\s*:\s*"([^"]+)"/g, 'script'],
];
const ABOUT_ALL_INDICES =
  /^_(cat\/(indices|count|shards|aliases|segments|recovery)|alias(es)?|mapping|settings|stats|segments|field_caps|resolve|list|data_stream|cluster\/(state|health|stats))$/;
const MAKES_TARGET = /^\/[^/]+\/_(?:clone|shrink|split|rollover|alias(?:es)?)\/([^/]+)/;
const ALL_INDICES: Thing = { kind: 'index', name: '*' };

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function things(kind: string, names: readonly string[]): Thing[] {
  return names
    .flatMap((name) => decoded(name).split(','))
    .filter((name) => name !== '' && !/^[-_]/.test(name))
    .map((name) => ({ kind, name }));
}

/** The strings under these keys, alone or in a list. The body need not be JSON. */
function stringsAt(body: string, keys: string): string[] {
  return [...body.matchAll(new RegExp(`"(?:${keys})"\\s*:\\s*("[^"]*"|\\[[^\\]{]*\\])`, 'g'))].flatMap(([, value]) =>
    [...value.matchAll(/"([^"]*)"/g)].map(([, name]) => name),
  );
}

function storedFootprint(request: Request, kind: string, name: string, isBelow: boolean): Footprint {
  const own = things(kind, [name]);
  const body = request.body ?? '';
  if (!isWrite(request)) return { creates: [], changes: [], uses: own };
  if (isBelow) {
    const restored = request.path.includes('/_restore') ? [ALL_INDICES] : [];
    return { creates: [], changes: [...own, ...restored], uses: [] };
  }
  return {
    creates: own,
    changes: kind === 'template' ? things('index', stringsAt(body, 'index_patterns')) : [],
    uses: things('component template', stringsAt(body, 'composed_of')),
  };
}

function indexFootprint(request: Request, path: string): Footprint {
  const { method, body = '' } = request;
  const api = apiName(path);
  const inPath = things('index', indicesInPath(request));
  const inBody = (keys: string, text = body): Thing[] => things('index', stringsAt(text, keys));
  if (!isWrite(request)) {
    const named = [...inPath, ...(isSearch(request) || api === '_mget' ? inBody('_?index') : [])];
    const isAboutAll = isSearch(request) || ABOUT_ALL_INDICES.test(api);
    const templates = /\/template$/.test(path)
      ? things(
          'script',
          [...body.matchAll(/^\{\s*"id"\s*:\s*"([^"]+)"/gm)].map(([, id]) => id),
        )
      : [];
    const listed = api.startsWith('_cat/') && isAboutAll ? things('index', path.split('/').slice(3, 4)) : [];
    const indices = [...named, ...listed];
    return {
      creates: [],
      changes: [],
      uses: [...(indices.length === 0 && isAboutAll ? [ALL_INDICES] : indices), ...templates],
    };
  }
  if (createsIndex(request) || (api === 'index' && method === 'DELETE')) {
    const aliases = /"aliases"\s*:\s*\{\s*"([^"]+)"/.exec(body)?.slice(1) ?? [];
    return { creates: inPath.filter(({ name }) => !name.includes('*')), changes: things('index', aliases), uses: [] };
  }
  if (api === '_reindex') {
    const dest = /"dest"\s*:\s*\{[^}]*/.exec(body)?.[0] ?? '';
    return { creates: [], changes: inBody('index', dest), uses: inBody('index', body.replace(dest, '')) };
  }
  if (path === '/_aliases') return { creates: [], changes: inBody('alias|aliases'), uses: inBody('index|indices') };
  if (api === '_cluster/settings') return { creates: [], changes: [ALL_INDICES], uses: [] };
  if (api.startsWith('_cluster/')) return { creates: [], changes: [{ kind: 'cluster setting', name: api }], uses: [] };
  const target = MAKES_TARGET.exec(path);
  if (target) return { creates: [], changes: things('index', [target[1]]), uses: inPath };
  const changes = [...inPath, ...(api === '_bulk' ? inBody('_index') : [])];
  // Only a document makes the index that it is sent to.
  return { creates: [], changes, uses: writesDocuments(request) && !api.endsWith('_by_query') ? [] : inPath };
}

export function footprint(request: Request): Footprint {
  const path = request.path.split('?')[0].replace(/(?<=.)\/$/, '');
  const [stored] = STORED.flatMap(([pattern, kind]) => {
    const found = pattern.exec(path);
    return found ? storedFootprint(request, kind, found[1], Boolean(found[2])) : [];
  });
  const own = stored ?? indexFootprint(request, path);
  // The fields of a document are data, whatever they are called.
  const isDocument = ['_doc', '_create'].includes(apiName(path));
  const text = `${request.path} ${isDocument ? '' : (request.body ?? '')}`;
  const referred = REFERENCES.flatMap(([pattern, kind]) =>
    things(
      kind,
      [...text.matchAll(pattern)].map((found) => found[1] ?? found[2]),
    ),
  );
  return { ...own, uses: [...own.uses, ...referred] };
}
