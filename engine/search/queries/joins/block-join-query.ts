import { JOINS_EXPLAIN_SCORE_MODE } from '../../../dialects/traits/queries.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, Query } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { BaseQuery } from '../lucene/base-query.js';
import { type JoinScoreMode, joinScores } from './score-mode.js';

export interface BlockJoin {
  path: string;
  /** The level that the objects are joined to. The root, unless given. */
  parentPath?: string;
  scoreMode: JoinScoreMode;
}

/** Matches the documents that have a matching nested object. An object's parent is the next document of that level. */
export class BlockJoinQuery extends BaseQuery {
  readonly luceneName = 'ESToParentBlockJoinQuery';
  private groups?: Map<number, number[]>;

  constructor(
    shard: ShardContext,
    private readonly child: Query,
    readonly join: BlockJoin,
  ) {
    super(shard);
  }

  protected findDocs(): readonly number[] {
    return [...this.childrenByParent().keys()];
  }

  override cost(): number {
    return this.child.cost();
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const { scoreMode } = this.join;
    if (scoreMode === 'none') return () => 0;
    const childScore = this.child.scorer(boost);
    return (doc) => joinScores(scoreMode, this.childrenByParent().get(doc)?.map(childScore) ?? []);
  }

  protected override explainMatch(doc: number, boost: number): Explanation {
    const children = (this.childrenByParent().get(doc) ?? []).map((child) => this.child.explain(child, boost));
    const best = children.reduce((leader, child) => (child.value > leader.value ? child : leader));
    let first = doc;
    while (first > 0 && this.levelOf(first - 1) !== this.join.parentPath) first--;
    const mode = this.join.scoreMode.replace('sum', 'total').replace(/^./, (letter) => letter.toUpperCase());
    const ending = this.shard.node.dialect.get(JOINS_EXPLAIN_SCORE_MODE) ? `using score mode ${mode}` : 'best match:';
    const description = `Score based on ${children.length} child docs in range from ${first} to ${doc - 1}, ${ending}`;
    return matched(this.scorer(boost)(doc), description, [best]);
  }

  protected override explainMiss(): Explanation {
    return notMatched('Not a match');
  }

  protected override simplify(): Query {
    return this.child.rewrite() === this.child ? this : new BlockJoinQuery(this.shard, this.child.rewrite(), this.join);
  }

  override children(): readonly Query[] {
    return [this.child];
  }

  override identity(): string {
    return `${super.identity()} ${this.join.path} ${this.join.scoreMode}`;
  }

  toString(): string {
    return `ToParentBlockJoinQuery (${this.child})`;
  }

  private levelOf(doc: number): string | undefined {
    return this.shard.reader.indexed(doc).nested?.at(-1)?.path;
  }

  private childrenByParent(): Map<number, number[]> {
    if (this.groups) return this.groups;
    const groups = new Map<number, number[]>();
    let parent = -1;
    for (const child of this.child.docs().filter((doc) => this.levelOf(doc) === this.join.path)) {
      const root = this.shard.reader.rootOf(child);
      parent = Math.max(parent, child + 1);
      while (parent < root && this.levelOf(parent) !== this.join.parentPath) parent++;
      if (groups.has(parent)) groups.get(parent)?.push(child);
      else if (this.levelOf(parent) === this.join.parentPath) groups.set(parent, [child]);
    }
    return (this.groups = groups);
  }
}
