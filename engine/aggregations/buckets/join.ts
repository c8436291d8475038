import { parsingError } from '../../errors.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { liveRootDocuments } from './global.js';
import { withConstantScore } from './grouping.js';
import { singleBucket } from './single-bucket.js';

type Role = 'parent' | 'child';

/** For each role, the parent's id that a document holds if it has that role. */
type Relation = Record<Role, (doc: number) => unknown>;

function relationOf(childType: string, { index: { mapping }, reader }: ShardContext): Relation | undefined {
  const valueOf = (doc: number, field: string): unknown => reader.indexed(doc).fields.get(field)?.values?.[0];
  const { joinField } = mapping;
  const parentName = joinField?.join?.parentOf(childType);
  if (joinField?.join && parentName !== undefined) {
    const idField = joinField.join.idField(parentName);
    const idAs = (name: string) => (doc: number) =>
      valueOf(doc, joinField.name) === name ? valueOf(doc, idField) : undefined;
    return { parent: idAs(parentName), child: idAs(childType) };
  }
  const parentType = mapping.type(childType)?.parentType;
  if (parentType === undefined) return undefined;
  return {
    parent: (doc) => (reader.stored(doc).type === parentType ? reader.stored(doc).id : undefined),
    child: (doc) => (reader.stored(doc).type === childType ? valueOf(doc, `_parent#${parentType}`) : undefined),
  };
}

function joining(from: Role, to: Role): Parser<Aggregation> {
  return (body, site) => {
    const options = Options.tokenized(body, site, /STRING/);
    const childType = options.text('type');
    options.finish();
    if (childType === undefined) {
      throw parsingError(`Missing [child_type] field for ${site.type} aggregation [${site.name}]`);
    }
    return singleBucket(site, ({ shard }) => {
      const relation = relationOf(childType, shard);
      if (!relation) return undefined;
      const candidates = liveRootDocuments(shard.reader).filter((doc) => relation[to](doc) !== undefined);
      return {
        select({ docs }) {
          const ids = new Set(docs.map(relation[from]));
          return withConstantScore(candidates.filter((doc) => ids.has(relation[to](doc))));
        },
      };
    });
  };
}

export const children = joining('parent', 'child');
export const parent = joining('child', 'parent');
