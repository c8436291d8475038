import { posix } from 'node:path';
import { relativePath } from '../files/paths.js';
import type { Release } from './find-release.js';
import { type GradleDocs, readGradleDocs } from './gradle-setups.js';
import type { Repository } from './repository.js';

/** The source of the server itself, whose build tests its docs. */
export interface SourceTree extends GradleDocs {
  release: Release;
  docs: string;
  script: string;
  substitutions: Record<string, string>;
  apiSpec?: string;
  configDir?: string;
}

const VERSION_FILES = ['build-tools-internal/version.properties', 'buildSrc/version.properties'];
const API_FOLDERS = ['rest-api-spec/src/main/resources/rest-api-spec/api', 'rest-api-spec/api'];

function readTree(repository: Repository, root: string): SourceTree | undefined {
  const pathOf = (path: string): string =>
    relativePath(repository.folder, posix.join(repository.folder, root, path)) || '.';
  const existing = (...paths: string[]): string | undefined => paths.map(pathOf).find((path) => repository.has(path));
  const versionFile = existing(...VERSION_FILES);
  const properties = versionFile === undefined ? '' : repository.read(versionFile);
  const [, product, version] = /^(elasticsearch|opensearch)\s*=\s*(\d+\.\d+\.\d+)/m.exec(properties) ?? [];
  if (version === undefined) return undefined;
  const lucene = /^lucene\s*=\s*(\d+\.\d+\.\d+)/m.exec(properties)?.[1];
  const script = pathOf('docs/build.gradle');
  const gradle = readGradleDocs(repository.read(script));
  return {
    ...gradle,
    excluded: gradle.excluded.map((glob) => pathOf(`docs/${glob}`)),
    release: {
      product: product === 'opensearch' ? 'OpenSearch' : 'Elasticsearch',
      version,
      evidence: `from ${versionFile}`,
    },
    docs: pathOf('docs'),
    script,
    substitutions: {
      version,
      version_qualified: version,
      ...(lucene && { lucene_version: lucene }),
      build_flavor: product === 'elasticsearch' && Number.parseInt(version) >= 8 ? 'default' : 'oss',
      build_type: 'tar',
    },
    apiSpec: existing(...API_FOLDERS),
    configDir: existing('docs/src/test/cluster/config'),
  };
}

/** `init` may be run at the top of the tree, or in its `docs` folder. */
export function findSourceTree(repository: Repository): SourceTree | undefined {
  return readTree(repository, '.') ?? (/[\\/]docs$/.test(repository.folder) ? readTree(repository, '..') : undefined);
}
