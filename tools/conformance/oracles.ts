import type { ProductName } from '../real-server/index.js';

/** What the engine is held to on one real server. */
export interface Standard {
  product: ProductName;
  /** The least agreement of each set, in percent. A written set that is not named is held to `applications`. */
  least?: { applications: number; broken: number } & Record<string, number>;
  /** The corpora, which only `conformance --real` runs, with their least agreement in percent. */
  corpora?: Record<string, number>;
  /** The files of test/oracle that it can run, and how many of their tests must pass. */
  properties: string[];
  passing: number | 'all';
  /** It also runs the tests of what docproof may do to a server. */
  checksUpkeep?: boolean;
}

const CORE = ['aggregations', 'requests', 'search'];
const WITH_MODULES = [...CORE, 'analysis', 'scripts'];

/** In percent of the scenarios that get a verdict on the real server. */
export const MOST_CONTRADICTED = 1;

export const STANDARDS: readonly Standard[] = [
  { product: 'elasticsearch', properties: [...WITH_MODULES, 'examples'], passing: 'all' },
  {
    product: 'elasticsearch-7.10',
    least: { applications: 97, broken: 97, last: 97 },
    properties: [],
    passing: 'all',
    checksUpkeep: true,
  },
  { product: 'opensearch', properties: [], passing: 'all' },
  {
    product: 'elasticsearch-8',
    least: { applications: 97, broken: 97, last: 97 },
    corpora: { 'es-7.6': 95, 'rest-api': 95 },
    properties: CORE,
    passing: 29,
  },
  {
    product: 'elasticsearch-9',
    least: { applications: 97, broken: 97, last: 97 },
    corpora: { 'es-7.6': 95, 'rest-api': 95 },
    properties: CORE,
    passing: 29,
  },
  {
    product: 'opensearch-3',
    least: { applications: 97, broken: 97, last: 97 },
    corpora: { 'opensearch-3.5': 90 },
    properties: WITH_MODULES,
    passing: 32,
    checksUpkeep: true,
  },
];
