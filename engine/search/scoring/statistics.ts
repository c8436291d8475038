import type { FieldStatistics } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { TermStatistics } from './similarity.js';

export function termStatistics(shard: ShardContext, field: string, term: string): TermStatistics {
  const sum = { docFreq: 0, totalTermFreq: 0 };
  for (const reader of shard.statisticsReaders) {
    const postings = reader.postings(field, term);
    sum.docFreq += postings?.docs.length ?? 0;
    sum.totalTermFreq += postings?.totalTermFreq ?? 0;
  }
  return sum;
}

export function fieldStatistics(shard: ShardContext, field: string): FieldStatistics {
  const sum = { docCount: 0, sumDocFreq: 0, sumTotalTermFreq: 0 };
  for (const reader of shard.statisticsReaders) {
    const statistics = reader.fieldStatistics(field);
    sum.docCount += statistics?.docCount ?? 0;
    sum.sumDocFreq += statistics?.sumDocFreq ?? 0;
    sum.sumTotalTermFreq += statistics?.sumTotalTermFreq ?? 0;
  }
  return sum;
}
