import { REVERSE_NESTED_BLAMES_ARGUMENT } from '../../dialects/traits/aggregations.js';
import { EngineError, illegalArgument, parsingError } from '../../errors.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Aggregation, BucketDocuments, Parser, Site } from '../aggregation.js';
import { executionError } from '../errors.js';
import { Options } from '../options.js';
import { singleBucket } from './single-bucket.js';

function pathOf({ reader }: ShardContext, doc: number): string | undefined {
  return reader.indexed(doc).nested?.at(-1)?.path;
}

function isMapped(path: string, { index }: ShardContext, { type }: Site): boolean {
  const object = index.mapping.objectAt(path);
  if (object && !object.nested) throw executionError(`[${type}] nested path [${path}] is not nested`);
  return object !== undefined;
}

function readPath(options: Options): string | undefined {
  const path = options.text('path');
  options.finish();
  return path;
}

/** Each document that is reached keeps the score of the first one that led to it. */
function follow({ docs, scores }: BucketDocuments, targetsOf: (doc: number) => number[]): BucketDocuments {
  const reached = new Map<number, number>();
  docs.forEach((doc, at) => {
    for (const target of targetsOf(doc)) if (!reached.has(target)) reached.set(target, scores[at]);
  });
  return { docs: [...reached.keys()], scores: [...reached.values()] };
}

export const nested: Parser<Aggregation> = (body, site) => {
  const path = readPath(Options.tokenized(body, site, /STRING/));
  if (path === undefined) throw parsingError(`Missing [path] field for nested aggregation [${site.name}]`);
  return singleBucket(site, ({ shard, nestedPath: outerPath }) => {
    if (!isMapped(path, shard, site)) return undefined;
    // The objects inside a document stand right before it, after the previous document of its own level.
    const objectsOf = (doc: number): number[] => {
      const objects: number[] = [];
      const { reader } = shard;
      for (
        let inner = doc - 1;
        inner >= 0 && reader.rootOf(inner) === reader.rootOf(doc) && pathOf(shard, inner) !== outerPath;
        inner--
      ) {
        if (pathOf(shard, inner) === path) objects.push(inner);
      }
      return objects.reverse();
    };
    return { scope: { nestedPath: path }, select: (documents) => follow(documents, objectsOf) };
  });
};

export const reverseNested: Parser<Aggregation> = (body, site) => {
  const path = readPath(Options.tokenized(body, site, /STRING/));
  return singleBucket(site, ({ shard }) => {
    if (!site.ancestors.some(({ type }) => type === 'nested')) {
      const reason = `Reverse nested aggregation [${site.name}] can only be used inside a [nested] aggregation`;
      throw site.node.dialect.get(REVERSE_NESTED_BLAMES_ARGUMENT)
        ? illegalArgument(reason)
        : new EngineError(400, 'search_parse_exception', reason);
    }
    if (path !== undefined && !isMapped(path, shard, site)) return undefined;
    const enclosing = (doc: number): number[] => {
      for (let outer = doc; outer < shard.reader.maxDoc; outer++) if (pathOf(shard, outer) === path) return [outer];
      return [];
    };
    return { scope: { nestedPath: path }, select: (documents) => follow(documents, enclosing) };
  });
};
