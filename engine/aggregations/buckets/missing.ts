import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { readSourceOptions } from '../values/source-options.js';
import { bindSource } from '../values/source.js';
import { selectDocuments } from './grouping.js';
import { singleBucket } from './single-bucket.js';

export const missing: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options);
  options.finish();
  return singleBucket(site, ({ shard }) => {
    const source = bindSource(sourceOptions, shard);
    return {
      select: (documents) => selectDocuments(documents, (doc, score) => source.values(doc, score).length === 0),
    };
  });
};
