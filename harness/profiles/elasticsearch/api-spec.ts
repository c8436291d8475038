import { posix, resolve } from 'node:path';
import type { PageSettings } from '../../config/page-settings.js';
import { PageError, messageOf } from '../../errors.js';
import { type FileSource, filesOnDisk } from '../../files/file-source.js';
import type { ApiCall } from '../../snippets/test-steps.js';
import { suggestion } from '../../suggestion.js';

type PathDescription = string | { path: string; methods?: string[] };

/** Up to 7.3 an API has one list of methods, and its parameters under `url`. Later each path has its methods. */
interface ApiDescription {
  methods?: string[];
  url?: { paths?: PathDescription[]; deprecated_paths?: PathDescription[]; params?: object };
  params?: object;
  body?: { required?: boolean; serialize?: string } | null;
}

export interface ApiPath {
  template: string;
  parts: string[];
  methods: string[];
}

export interface Api {
  paths: ApiPath[];
  params: Set<string>;
  body?: { required?: boolean; serialize?: string };
}

const COMMON_PARAMS = ['pretty', 'human', 'error_trace', 'source', 'filter_path', 'format'];

function toApi({ methods = ['GET'], url = {}, params, body }: ApiDescription): Api {
  const paths = [...(url.paths ?? []), ...(url.deprecated_paths ?? [])].map((description): ApiPath => {
    const { path, methods: own } = typeof description === 'string' ? { path: description, methods } : description;
    const parts = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
    return { template: path.startsWith('/') ? path : `/${path}`, parts, methods: own ?? methods };
  });
  return {
    paths,
    params: new Set([...COMMON_PARAMS, ...Object.keys({ ...url.params, ...params })]),
    body: body ?? undefined,
  };
}

/** A folder of API descriptions, one `NAME.json` each, read as they are needed. */
export class ApiSpec {
  private static readonly byReader = new WeakMap<FileSource | PageSettings, Map<string | undefined, ApiSpec>>();
  private readonly names: Set<string>;
  private readonly apis = new Map<string, Api>();

  private constructor(
    private readonly source: FileSource,
    private readonly folder?: string,
  ) {
    const files = folder === undefined ? [] : (source.list(folder) ?? []);
    this.names = new Set(
      files
        .filter((file) => file.endsWith('.json') && file !== '_common.json')
        .map((file) => file.slice(0, -'.json'.length)),
    );
  }

  /** Extraction names its source of files. Each scenario reads the disk anew, since the process may outlive an edit. */
  static of(settings: PageSettings, source?: FileSource): ApiSpec {
    const { root, apiSpec } = settings;
    const known = ApiSpec.byReader.get(source ?? settings) ?? new Map<string | undefined, ApiSpec>();
    ApiSpec.byReader.set(source ?? settings, known);
    const key = apiSpec === undefined ? undefined : resolve(root, apiSpec);
    const spec = known.get(key) ?? new ApiSpec(source ?? filesOnDisk(root), apiSpec && posix.join(apiSpec, '.'));
    known.set(key, spec);
    return spec;
  }

  get apiNames(): string[] {
    return [...this.names];
  }

  check({ api, line }: ApiCall): void {
    if (api !== 'raw') this.get(api, line);
  }

  all(line: number): Api[] {
    return [...this.names].map((name) => this.get(name, line));
  }

  get(name: string, line: number): Api {
    if (this.folder === undefined) {
      throw new PageError(
        'unknown-api',
        line,
        `"do: ${name}" needs API descriptions. Name their folder with "apiSpec" in docproof.yaml.`,
      );
    }
    if (!this.names.has(name))
      throw new PageError('unknown-api', line, `"apiSpec" has no API "${name}". ${suggestion(name, this.names)}`);
    const api = this.apis.get(name) ?? this.read(posix.join(this.folder, `${name}.json`), line);
    this.apis.set(name, api);
    return api;
  }

  private read(path: string, line: number): Api {
    try {
      return toApi(Object.values(JSON.parse(this.source.read(path) ?? '') as Record<string, ApiDescription>)[0]);
    } catch (error) {
      throw new PageError('unknown-api', line, `${path} is no API description: ${messageOf(error)}`);
    }
  }
}
