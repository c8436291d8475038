// Watches the engine's readers, to learn which parameters it asks for and whose they are.
import { Dialect } from '../../../engine/dialects/dialect.js';
import { documentsRoutes } from '../../../engine/documents/routes.js';
import { analysisRoutes } from '../../../engine/indices/analyze/routes.js';
import { mappingRoutes } from '../../../engine/indices/mappings/routes.js';
import { Config } from '../../../engine/ingest/config.js';
import { PROCESSORS } from '../../../engine/ingest/processors/registry.js';
import { ingestRoutes } from '../../../engine/ingest/routes.js';
import { ObjectReader } from '../../../engine/json/object-reader.js';
import { TokenReader } from '../../../engine/json/token-reader.js';
import { type Json, type JsonObject, newObject } from '../../../engine/json/value.js';
import type { MappingContext } from '../../../engine/mapping/context.js';
import { FIELD_TYPES } from '../../../engine/mapping/types/registry.js';
import { parametersOf } from '../../../engine/mapping/types/type-spec.js';
import { Settings } from '../../../engine/node/settings.js';
import { checkParams } from '../../../engine/rest/params.js';
import type { Route } from '../../../engine/rest/route.js';
import { searchRoutes } from '../../../engine/search/routes.js';
import { termVectorsRoutes } from '../../../engine/termvectors/routes.js';
import type { Release } from '../../../harness/config/releases.js';

/** One asking for a parameter. */
export interface Read {
  area: string;
  owner: string;
  key: string;
  /** The object that was asked. A parameter of the URL has none. */
  source?: JsonObject;
  isGiven: boolean;
  /** The engine's file that made the reader. */
  file?: string;
}

const AREA_OF_FOLDER: [folder: string, area: string][] = [
  ['search/queries/', 'queries'],
  ['search/scoring/', 'mapping'],
  ['search/', 'search'],
  ['scripting/', 'search'],
  ['mustache/', 'search'],
  ['aggregations/', 'aggregations'],
  ['mapping/', 'mapping'],
  ['indices/mappings/', 'mapping'],
  ['analysis/', 'analysis'],
  ['indices/analyze/', 'analysis'],
  ['termvectors/', 'analysis'],
  ['documents/', 'documents'],
  ['ingest/', 'ingest'],
];

const ROUTES_OF_AREA: Record<string, readonly Route[]> = {
  documents: documentsRoutes,
  search: searchRoutes,
  mapping: mappingRoutes,
  analysis: [...analysisRoutes, ...termVectorsRoutes],
  ingest: ingestRoutes,
};

/** The engine's files on the stack, innermost first. */
function engineFiles(): string[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Object.assign(Error, { prepareStackTrace: (_error: Error, sites: unknown) => sites, stackTraceLimit: 16 });
  const sites = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return sites.flatMap((site) => /.*\/engine\/(.*)$/.exec(site.getFileName() ?? '')?.[1] ?? []);
}

type Asker = Pick<Read, 'area' | 'owner' | 'source' | 'file'>;

const callers = (): string[] => engineFiles().filter((name) => !/^(json|rest|node|geo|time|java)\//.test(name));

function placeOfCaller([file] = callers()): Pick<Read, 'area' | 'file'> | undefined {
  const area = AREA_OF_FOLDER.find(([folder]) => file?.startsWith(folder))?.[1];
  return area === undefined ? undefined : { area, file };
}

/** These readers carry a name of the user's, for their errors. */
const OWNER_OF_FILE: Record<string, string> = {
  'search/top-hits.ts': 'top_hits',
  'search/queries/functions/decay.ts': 'decay',
  'mapping/runtime/runtime-fields.ts': 'runtime field',
  'mapping/runtime/derived-fields.ts': 'derived field',
};

function ownerInMapping({ owner, source }: ObjectReader, files: readonly string[]): string {
  if (typeof source.type === 'string') return source.type;
  if (/^_(?!doc$|_)/.test(owner)) return owner;
  // The root is read straight from its type, and any other object through the properties around it.
  const depth = files.findIndex((file) => file.endsWith('/read-type.ts'));
  return depth >= 0 && depth <= 3 ? 'mappings' : 'object';
}

function ownerOf(reader: ObjectReader, files: readonly string[]): string {
  const { owner, source } = reader;
  if (files[0].startsWith('mapping/definitions/read-')) return ownerInMapping(reader, files);
  if (files[0].endsWith('/hit-options.ts')) {
    if (source.script !== undefined) return 'script_fields';
    if (reader instanceof TokenReader && files.includes('search/top-hits.ts')) return 'top_hits';
  }
  // A source of `composite` has the name of an aggregation, and a rule of `intervals` that of a query.
  const family = /composite|intervals|suggest/.exec(files[0])?.[0];
  return OWNER_OF_FILE[files[0]] ?? (family && !owner.includes(family) ? `${family} ${owner}` : owner);
}

function askerOfObject(reader: ObjectReader): Asker | undefined {
  const files = callers();
  const place = placeOfCaller(files);
  return place && { ...place, owner: ownerOf(reader, files), source: reader.source };
}

function askerOfProcessor(config: Config): Asker | undefined {
  if (config.type !== undefined && !PROCESSORS.has(config.type)) return undefined;
  const source = newObject(Reflect.get(config, 'unread') as Map<string, Json>);
  return { area: 'ingest', ...placeOfCaller(), owner: config.type ?? 'pipeline definition', source };
}

/** The definition of an analysis component or of a similarity, which are the settings that have a type. */
function askerOfSettings(settings: Settings): Asker | undefined {
  const source = settings.toJson({ flat: true });
  if (typeof source.type !== 'string') return undefined;
  const files = engineFiles();
  const kind = files
    .map((file) => /\/(analyzer|tokenizer|token-filter|char-filter|scoring)s?\//.exec(file))
    .findLast(Boolean);
  const place = placeOfCaller();
  const noun = kind?.[1].replace('scoring', 'similarity').replace('-', ' ');
  return place && noun ? { ...place, owner: `${source.type} ${noun}`, source } : undefined;
}

function watchMethods<Reader extends object>(
  prototype: Reader,
  methods: readonly string[],
  askerOf: (reader: Reader) => Asker | undefined,
  listener: () => ((read: Read) => void) | undefined,
): void {
  const askers = new WeakMap<Reader, Asker | undefined>();
  for (const method of methods) {
    const original = Reflect.get(prototype, method) as (key: string, ...rest: unknown[]) => unknown;
    Reflect.set(prototype, method, function (this: Reader, key: string, ...rest: unknown[]) {
      const hear = listener();
      if (hear) {
        const asker = askers.has(this) ? askers.get(this) : askerOf(this);
        // Settings without a type are never a definition. Those with one are first read where their kind is unknown.
        if (asker || !(this instanceof Settings)) askers.set(this, asker);
        // A definition's type says whose its parameters are, and is none of them.
        if (asker && !(key === 'type' && /^(mapping|analysis)$/.test(asker.area)))
          hear({ ...asker, key, isGiven: asker.source?.[key] !== undefined });
      }
      return original.call(this, key, ...rest);
    });
  }
}

let current: ((read: Read) => void) | undefined;

/** A handler also asks for the parameters of other releases, which never reach it. */
function isTaken(route: Route, key: string, dialect: Dialect): boolean {
  try {
    checkParams(route, '', new Map([[key, '1s']]), dialect);
    return true;
  } catch {
    return false;
  }
}

function watchRoute(area: string, route: Route): void {
  const handle = route.handle.bind(route);
  route.handle = (request, node) => {
    const { params } = request;
    for (const method of ['get', 'has'] as const) {
      const original = params[method].bind(params);
      Reflect.set(params, method, (key: string) => {
        const isGiven = Map.prototype.has.call(params, key);
        if (route.params?.includes(key) && isTaken(route, key, node.dialect))
          current?.({ area, owner: route.api, key, isGiven });
        return original(key);
      });
    }
    return handle(request, node);
  };
}

/** A field's reader asks only for the keys that it is given, so the others come from its type's own table. */
export function fieldParameters({ dialect: name, version }: Release): Read[] {
  const dialect = new Dialect(name, version);
  return [...FIELD_TYPES].flatMap(([owner, spec]) =>
    [...parametersOf(spec, { node: { dialect } } as MappingContext)]
      .filter(([, { read }]) => read && (!spec.when || dialect.get(spec.when)))
      .map(([key]) => ({ area: 'mapping', owner, key, source: {}, isGiven: false })),
  );
}

let isWatching = false;

/** Tells `listener` of each read from now on, in this process. `undefined` ends that. */
export function listenToReads(listener: typeof current): void {
  current = listener;
  if (isWatching) return;
  isWatching = true;
  watchMethods(ObjectReader.prototype, ['raw'], askerOfObject, () => current);
  watchMethods(Config.prototype, ['raw'], askerOfProcessor, () => current);
  const askerOfTyped = (settings: Settings): Asker | undefined =>
    settings.has('type') ? askerOfSettings(settings) : undefined;
  watchMethods(Settings.prototype, ['string', 'list'], askerOfTyped, () => current);
  for (const [area, routes] of Object.entries(ROUTES_OF_AREA)) for (const route of routes) watchRoute(area, route);
}

/** As in `queries/match.fuzziness` or `documents/get?routing`. */
export function nameOf({ area, owner, key, source }: Read): string {
  return `${area}/${owner}${source ? '.' : '?'}${key}`;
}
