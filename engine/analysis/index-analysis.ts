import {
  ANALYZERS_TRIED_AT_CREATION,
  ANALYZER_ALIAS_REFUSED,
  LOWERCASE_NORMALIZER,
} from '../dialects/traits/analysis.js';
import { EngineError, UnsupportedFeature, illegalArgument } from '../errors.js';
import type { Node } from '../node/node.js';
import type { Settings } from '../node/settings.js';
import type { IndexAnalysis } from './analyzer.js';
import { builtInSteps } from './analyzers/built-in.js';
import { customAnalyzer, customNormalizer } from './analyzers/custom.js';
import { Chain } from './chain.js';
import { ANALYZER } from './component-kinds.js';
import { IndexComponents, definitionsOf } from './index-components.js';
import { LOWERCASE_FILTER } from './token-filters/lowercase.js';
import { KEYWORD_TOKENIZER } from './tokenizers/keyword.js';

/** The built-in analyzers that a node has used. All of its indices share them. */
const builtInAnalyzers = (): Map<string, Chain> => new Map();

/** Brings out the errors that components raise only in use. What the engine lacks can wait until it is needed. */
function tryOut(analyzer: Chain): void {
  try {
    analyzer.analyze('');
  } catch (error) {
    if (!(error instanceof UnsupportedFeature)) throw error;
  }
}

export class ConfiguredAnalysis implements IndexAnalysis {
  readonly components: IndexComponents;
  readonly defaultAnalyzer: Chain;
  readonly defaultSearchAnalyzer: Chain;
  readonly defaultSearchQuoteAnalyzer: Chain;
  private readonly analyzers = new Map<string, Chain>();
  private readonly normalizers = new Map<string, Chain>();

  constructor(
    indexSettings: Settings,
    private readonly node: Node,
  ) {
    this.components = new IndexComponents(indexSettings, node);
    for (const [name, settings] of definitionsOf(indexSettings, 'analyzer')) {
      const analyzer = this.defineAnalyzer(name, settings);
      if (node.dialect.get(ANALYZERS_TRIED_AT_CREATION)) tryOut(analyzer);
      this.analyzers.set(name, analyzer);
    }
    for (const [name, settings] of definitionsOf(indexSettings, 'normalizer')) {
      this.normalizers.set(name, this.defineNormalizer(name, settings));
    }
    this.defaultAnalyzer = this.analyzer('default') as Chain;
    this.defaultSearchAnalyzer = this.analyzers.get('default_search') ?? this.defaultAnalyzer;
    this.defaultSearchQuoteAnalyzer = this.analyzers.get('default_search_quoted') ?? this.defaultSearchAnalyzer;
    this.checkNames(indexSettings);
  }

  analyzer(name: string): Chain | undefined {
    const shared = this.node.state(builtInAnalyzers);
    const known = this.analyzers.get(name) ?? shared.get(name);
    if (known) return known;
    const steps = this.components.preconfigured(ANALYZER, name);
    if (steps) shared.set(name, new Chain(name, steps));
    return shared.get(name);
  }

  normalizer(name: string): Chain | undefined {
    return this.normalizers.get(name) ?? this.builtInNormalizer(name, name);
  }

  private builtInNormalizer(type: string, name: string): Chain | undefined {
    if (type !== 'lowercase' || !this.node.dialect.get(LOWERCASE_NORMALIZER)) return undefined;
    return new Chain(name, builtInSteps(KEYWORD_TOKENIZER, LOWERCASE_FILTER), { positionIncrementGap: 0 });
  }

  private defineNormalizer(name: string, settings: Settings): Chain {
    const type = settings.string('type') ?? 'custom';
    const normalizer =
      type === 'custom' ? customNormalizer(name, settings, this.components) : this.builtInNormalizer(type, name);
    if (!normalizer) throw illegalArgument(`Unknown normalizer type [${type}] for [${name}]`);
    return normalizer;
  }

  private defineAnalyzer(name: string, settings: Settings): Chain {
    const type = settings.string('type');
    if (settings.has('alias') && this.node.dialect.get(ANALYZER_ALIAS_REFUSED))
      throw illegalArgument(`setting [index.analysis.analyzer.${name}.alias] is not supported`);
    if (type === undefined && !settings.has('tokenizer')) {
      throw illegalArgument(`analyzer [${name}] must specify either an analyzer type, or a tokenizer`);
    }
    if (type === undefined || type === 'custom') return customAnalyzer(name, settings, this.components);
    return new Chain(name, this.components.define(ANALYZER, name, settings));
  }

  private checkNames(indexSettings: Settings): void {
    const searchOnly = this.defaultAnalyzer.searchOnlyFilters;
    if (searchOnly.length > 0) {
      const reason = `analyzer [default] contains filters [${searchOnly.join(', ')}] that are not allowed to run in all mode.`;
      throw new EngineError(500, 'mapper_exception', reason);
    }
    if (this.analyzers.has('default_index')) {
      throw illegalArgument(
        'setting [index.analysis.analyzer.default_index] is not supported anymore, use [index.analysis.analyzer.default] ' +
          `instead for index [${indexSettings.string('index.provided_name') ?? ''}]`,
      );
    }
    const reserved = [...this.analyzers.keys()].find((name) => name.startsWith('_'));
    if (reserved) throw illegalArgument(`analyzer name must not start with '_'. got "${reserved}"`);
  }
}

/** The analyzers of an index. Every key of `indexSettings` starts with `index.`. Throws the real errors. */
export function buildIndexAnalysis(indexSettings: Settings, node: Node): ConfiguredAnalysis {
  return new ConfiguredAnalysis(indexSettings, node);
}
