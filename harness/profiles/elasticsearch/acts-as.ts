import type { TargetDescription } from '../../../reports/result.js';

const RELEASE = /^(?:(elasticsearch|opensearch)[- ])?(\d+)(?:\.(\d+))?(?:\.(\d+))?$/i;

/** What an `actsAs` stands for, if it names a release. No one imitates Elasticsearch 1 or 2, so those are OpenSearch's. */
export function releaseNamed(actsAs: string): Required<Pick<TargetDescription, 'product' | 'version'>> | undefined {
  const [, product, major, minor = '0', patch = '0'] = RELEASE.exec(actsAs) ?? [];
  if (major === undefined) return undefined;
  return {
    product: product?.toLowerCase() ?? (Number(major) >= 1 && Number(major) < 5 ? 'opensearch' : 'elasticsearch'),
    version: `${major}.${minor}.${patch}`,
  };
}
