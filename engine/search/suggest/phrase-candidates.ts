import type { Token } from '../../analysis/analyzer.js';
import { illegalArgument } from '../../errors.js';
import type { Json } from '../../json/value.js';
import { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { type SpellingOptions, readSpellingOptions, similarTerms } from './spell-checker.js';
import { compareTexts, namedAnalyzer } from './suggest-field.js';

/** A word that may stand at one place of a phrase. */
export interface Candidate {
  text: string;
  /** How often the generator's field has it. */
  frequency: number;
  /** How likely it is that the user meant this word. */
  likelihood: number;
  /** Ranks the candidates of one place. */
  rank: number;
  isOriginal?: boolean;
}

export interface Place {
  original: Candidate;
  alternatives: Candidate[];
}

/** A `direct_generator`: it draws candidates from the terms of a field. */
export interface GeneratorOptions {
  field: string;
  size: number;
  spelling: SpellingOptions;
  preFilter?: string;
  postFilter?: string;
}

export function parseGenerator(json: Json, node: Node): GeneratorOptions {
  const reader = declaredReader(json, 'direct_generator', node);
  const field = reader.text('field');
  const options = {
    size: reader.integer('size') ?? 5,
    spelling: readSpellingOptions(reader, node),
    preFilter: reader.string('pre_filter'),
    postFilter: reader.string('post_filter'),
  };
  reader.finish();
  if (field === undefined) throw illegalArgument('Required [field]');
  return { field, ...options };
}

export class CandidateGenerator {
  constructor(
    private readonly options: GeneratorOptions,
    private readonly shard: ShardContext,
    private readonly realWordLikelihood: number,
  ) {}

  candidate(text: string, likelihood: number, indexedAs = this.preFiltered(text)): Candidate {
    const { reader } = this.shard;
    const frequency = reader.postings(this.options.field, indexedAs)?.totalTermFreq ?? 0;
    const total = reader.fieldStatistics(this.options.field)?.sumTotalTermFreq ?? 0;
    return { text, frequency, likelihood, rank: likelihood * ((frequency + 1) / (total + 1)) };
  }

  docFreq(text: string): number {
    return this.shard.reader.postings(this.options.field, this.preFiltered(text))?.docs.length ?? 0;
  }

  /** `docFreq` is that of the word itself: the commoner it is, the commoner still a correction must be. */
  draw(word: string, docFreq: number): Candidate[] {
    const { field, size, spelling, postFilter } = this.options;
    const plateau = Math.trunc(
      spelling.minDocFreq >= 1 ? spelling.minDocFreq : spelling.minDocFreq * this.shard.reader.maxDoc,
    );
    const needed = Math.round(docFreq * Math.log10(docFreq - plateau) * (1 / Math.log10(5)) + 1) || 0;
    const minDocFreq =
      spelling.mode === 'always' || docFreq === 0 ? spelling.minDocFreq : Math.max(spelling.minDocFreq, needed);
    return similarTerms(this.preFiltered(word), field, size, { ...spelling, minDocFreq }, this.shard).flatMap(
      ({ text, score }) => {
        const found = this.candidate(text, score, text);
        if (postFilter === undefined) return [found];
        return this.analyzed(text, postFilter).map(({ term, positionIncrement }) =>
          positionIncrement > 0 && term === text
            ? found
            : { ...found, text: term, likelihood: this.realWordLikelihood },
        );
      },
    );
  }

  private preFiltered(text: string): string {
    const { preFilter } = this.options;
    return preFilter === undefined ? text : (this.analyzed(text, preFilter).at(-1)?.term ?? '');
  }

  private analyzed(text: string, analyzer: string): Token[] {
    return namedAnalyzer(analyzer, this.shard).analyze(text).tokens;
  }
}

/** One place for each word, with its synonyms that the index has and the best of what the generators draw. */
export function placesOf(
  tokens: readonly Token[],
  generators: readonly CandidateGenerator[],
  synonymLikelihood: number,
  limit: number,
): Place[] {
  const [main] = generators;
  const places: Place[] = [];
  for (const { term, type, positionIncrement } of tokens) {
    const isSynonym = positionIncrement === 0 && type === 'SYNONYM';
    if (!isSynonym) places.push({ original: { ...main.candidate(term, 1), isOriginal: true }, alternatives: [] });
    else if (main.docFreq(term) > 0) places.at(-1)?.alternatives.push(main.candidate(term, synonymLikelihood));
  }
  return places.map(({ original, alternatives }) => {
    const drawn = generators.flatMap((generator) => generator.draw(original.text, main.docFreq(original.text)));
    const distinct = new Map([...alternatives, ...drawn].map((candidate) => [candidate.text, candidate]));
    const best = [...distinct.values()].sort((left, right) => right.rank - left.rank || compareTexts(left, right));
    return { original, alternatives: best.slice(0, limit) };
  });
}
