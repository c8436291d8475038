import { DIALECT_NAMES, type DialectName } from '../../../engine/index.js';
import { PRODUCTS, type ProductName } from '../../real-server/index.js';

/** The options that make the engine act as that server. */
export function engineLike(product: ProductName): { dialect: DialectName; version: string } {
  const { name, version } = PRODUCTS[product];
  const era = `${name === 'opensearch' ? 'opensearch-' : ''}${version.split('.')[0]}`;
  const dialect = DIALECT_NAMES.find((known) => known === era);
  if (!dialect) throw new Error(`The engine has no dialect for ${name} ${version}.`);
  return { dialect, version };
}
