// The index that the examples search, for any release, and the short form in which they give an answer.

/** A search and what the real server answers to it. `test/oracle/examples.oracle.ts` checks that it does. */
export type Example = [title: string, body: object, answer: unknown];

const TREES = [
  { name: 'Red apple', notes: 'A sweet red apple that keeps well in a cold store', kind: ['apple', 'dessert'] },
  { name: 'Green apple tree', notes: 'A sour green apple for the kitchen', kind: 'apple' },
  { name: 'Winter pear', notes: 'The pear keeps until spring and then turns sweet', kind: 'Pear' },
  { name: 'Red plum', notes: 'Small sweet plums, red and sweet all through', kind: ['plum', 'dessert'] },
  { name: 'Wild crab', notes: 'The crab apple is sour but sets a red jelly' },
].map((tree, at) => ({
  ...tree,
  height: [4, 7, 12, 3, 9][at],
  price: 0.1 + at,
  planted: `201${at}-03-15`,
  ripe: at % 2 === 0,
  row: `r${at % 2}`,
  harvest: { gte: 30 + 2 * at, lte: 35 + 2 * at },
  place: { lat: 50 + at, lon: at },
  plot: { type: 'point', coordinates: [at, 50 + at] },
  crops: [
    { grade: 'best', crates: at + 1 },
    { grade: 'cider', crates: 8 - 2 * at },
  ],
  rule: { match: { notes: ['frost', 'frost hail', 'rain', 'wind', 'sun'][at] } },
  family: at < 2 ? 'stock' : { name: 'graft', parent: at < 4 ? '1' : '2' },
}));

/** The requests that build the index. */
export function orchard(version: string): [line: string, body: unknown][] {
  const hasTypes = /^[56]/.test(version);
  const hasJoins = !version.startsWith('5');
  const properties = {
    name: { type: 'text' },
    notes: {
      type: 'text',
      fields: {
        english: { type: 'text', analyzer: 'english' },
        wide: { type: 'text', analyzer: 'standard', search_analyzer: 'wide' },
      },
    },
    kind: { type: 'keyword' },
    row: { type: 'keyword', index: false },
    height: { type: 'integer' },
    price: { type: 'float' },
    planted: { type: 'date' },
    ripe: { type: 'boolean' },
    harvest: { type: 'integer_range' },
    place: { type: 'geo_point' },
    plot: { type: 'geo_shape' },
    crops: { type: 'nested', properties: { grade: { type: 'keyword' }, crates: { type: 'integer' } } },
    rule: { type: 'percolator' },
    family: hasJoins ? { type: 'join', relations: { stock: 'graft' } } : { type: 'object', enabled: false },
  };
  const analysis = {
    filter: { wide: { type: 'synonym_graph', synonyms: ['cellar, cold store'] } },
    analyzer: { wide: { tokenizer: 'standard', filter: ['lowercase', 'wide'] } },
  };
  const settings = { number_of_shards: 1, number_of_replicas: 0, refresh_interval: -1, analysis };
  const lines = TREES.flatMap((tree, at) => [{ index: { _id: `${at + 1}`, routing: 'all' } }, tree]);
  return [
    ['PUT /orchard', { settings, mappings: hasTypes ? { tree: { properties } } : { properties } }],
    [`POST /orchard${hasTypes ? '/tree' : ''}/_bulk?refresh=true`, lines],
  ];
}

/** The error, the aggregations, the first hit's fields, or else each hit as `id:score`. */
export function answerOf({ status, body }: { status: number; body: any }): unknown {
  if (status !== 200) return `${status} ${body.error.root_cause[0].type}`;
  const { hits } = body.hits;
  const shown = body.aggregations ?? (hits[0]?.fields?._percolator_document_slot ? undefined : hits[0]?.fields);
  return shown ?? hits.map((hit: any) => `${hit._id}:${hit._score}`).join(' ');
}

/** Examples that are nothing but a query. */
export function queries(...examples: Example[]): Example[] {
  return examples.map(([title, query, answer]) => [title, { query }, answer]);
}
