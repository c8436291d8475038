import { SIGNIFICANT_TEXT_TAKES_UNMAPPED } from '../../../dialects/traits/errors.js';
import { illegalArgument } from '../../../errors.js';
import { type Json, entriesOf, isObject, isScalar } from '../../../json/value.js';
import type { Aggregation, Parser } from '../../aggregation.js';

import { Options } from '../../options.js';
import { RAW } from '../../values/formatter.js';
import { groupDocuments } from '../grouping.js';
import { significance } from './significance.js';

/** A run of this many tokens that was seen before counts as copied text. */
const DUPLICATE_RUN = 6;

function textsAt(json: Json | undefined, path: string): string[] {
  if (Array.isArray(json)) return json.flatMap((item) => textsAt(item, path));
  if (!isObject(json)) return path === '' && isScalar(json) ? [String(json)] : [];
  const onPath = entriesOf(json).filter(([key]) => path === key || path.startsWith(`${key}.`));
  return onPath.flatMap(([key, child]) => textsAt(child, path.slice(key.length + 1)));
}

function withoutCopiedRuns(terms: readonly string[], seen: Set<string>): string[] {
  const copied = terms.map(() => false);
  for (let start = 0; start + DUPLICATE_RUN <= terms.length; start++) {
    const run = JSON.stringify(terms.slice(start, start + DUPLICATE_RUN));
    if (seen.has(run)) copied.fill(true, start, start + DUPLICATE_RUN);
    seen.add(run);
  }
  return terms.filter((_, at) => !copied[at]);
}

/** Analyses the source again, so the field needs no field data. */
export const significantText: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const name = options.text('field');
  const sourceFields = options.strings('source_fields');
  const dropsDuplicates = options.boolean('filter_duplicate_text') ?? false;

  const aggregation = significance(options, site, ({ shard: { index, reader } }) => {
    if (name === undefined) throw illegalArgument(`[field] must not be null: [${site.name}]`);
    const field = index.mapping.field(name);
    const indexedName = field?.name ?? name;
    const analyzer = field?.indexAnalyzer ?? index.analysis.defaultAnalyzer;
    const analyze = (text: string): string[] => analyzer.analyze(text).tokens.map(({ term }) => term);
    return {
      style: { kind: 'bytes', formatter: RAW },
      documentsWith: (term) => reader.postings(indexedName, String(term))?.docs ?? [],
      group(documents, accepts) {
        if (!field && documents.docs.length > 0 && !site.node.dialect.get(SIGNIFICANT_TEXT_TAKES_UNMAPPED))
          throw illegalArgument(`Aggregation [${site.name}] cannot process field [${name}] since it is not present`);
        const seen = new Set<string>();
        return groupDocuments(documents, (doc) =>
          (sourceFields ?? [indexedName])
            .flatMap((path) => textsAt(reader.stored(doc).source, path))
            .flatMap((text) => (dropsDuplicates ? withoutCopiedRuns(analyze(text), seen) : analyze(text)))
            .filter(accepts),
        );
      },
    };
  });
  return { ...aggregation, refusesSubs: true };
};
