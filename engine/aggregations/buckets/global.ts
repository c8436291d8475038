import { parsingError } from '../../errors.js';
import { entriesOf, isObject } from '../../json/value.js';
import type { ShardReader } from '../../store/reader.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { executionError } from '../errors.js';
import { withConstantScore } from './grouping.js';
import { singleBucket } from './single-bucket.js';

export function liveRootDocuments(reader: ShardReader): number[] {
  return [...Array(reader.maxDoc).keys()].filter((doc) => reader.isLive(doc) && reader.rootOf(doc) === doc);
}

export const global: Parser<Aggregation> = (body, site) => {
  if (isObject(body) && entriesOf(body).length > 0) {
    throw parsingError(`Expected [FIELD_NAME] under a [START_OBJECT], but got a value in [${site.name}]`);
  }
  const aggregation = singleBucket(site, ({ shard }) => {
    const [parent] = site.ancestors;
    if (parent) {
      throw executionError(
        `Aggregation [${parent.name}] cannot have a global sub-aggregation [${site.name}]. Global aggregations can ` +
          'only be defined as top level aggregations',
      );
    }
    return { select: () => withConstantScore(liveRootDocuments(shard.reader)) };
  });
  return { ...aggregation, visitsAllShards: true };
};
