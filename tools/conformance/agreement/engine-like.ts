import { DIALECT_NAMES, type DialectName } from '../../../engine/index.js';
import { PRODUCTS, type ProductName } from '../../real-server/index.js';

/** The options that make the engine act as a release. */
export function engineOfRelease(name: string, version: string): { dialect: DialectName; version: string } {
  const era = `${name === 'opensearch' ? 'opensearch-' : ''}${version.split('.')[0]}`;
  const latest = name === 'opensearch' ? 'opensearch-2' : '7';
  return { dialect: DIALECT_NAMES.find((dialect) => dialect === era) ?? latest, version };
}

export function engineLike(product: ProductName): { dialect: DialectName; version: string } {
  return engineOfRelease(PRODUCTS[product].name, PRODUCTS[product].version);
}
