import { since, trait } from '../dialect.js';

export const IS_OPENSEARCH = since('opensearch-2');

export const LUCENE_VERSION = trait('4.5.1', {
  '5.0': '6.2.0',
  '5.1': '6.3.0',
  '5.2': '6.4.1',
  '5.4': '6.5.0',
  '5.5': '6.6.0',
  '5.6': '6.6.1',
  '6.0': '7.0.1',
  '6.1': '7.1.0',
  '6.2': '7.2.1',
  '6.3': '7.3.1',
  '6.4': '7.4.0',
  '6.5': '7.5.0',
  '6.6': '7.6.0',
  '6.7': '7.7.0',
  '7.0': '8.0.0',
  '7.3': '8.1.0',
  '7.4': '8.2.0',
  '7.5': '8.3.0',
  '7.6': '8.4.0',
  '7.7': '8.5.1',
  '7.9': '8.6.0',
  '7.10': '8.7.0',
  'opensearch-2': '9.12.1',
});

/** The oldest releases whose nodes it can join, and whose indices it can read. */
export const COMPATIBILITY = trait<{ wire: string; index: string } | undefined>(undefined, {
  '6.0': { wire: '5.6.0', index: '5.0.0' },
  '7.0': { wire: '6.8.0', index: '6.0.0-beta1' },
  'opensearch-2': { wire: '7.10.0', index: '7.0.0' },
});

export const BUILD_FLAVOR = trait<string | undefined>(undefined, { '6.3': 'oss', 'opensearch-2': undefined });
export const BUILD_TYPE = trait<string | undefined>(undefined, { '6.3': 'tar' });
