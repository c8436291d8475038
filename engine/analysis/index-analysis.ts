import { LOWERCASE_NORMALIZER } from '../dialects/traits/analysis.js';
import { EngineError, illegalArgument } from '../errors.js';
import type { Node } from '../node/node.js';
import type { Settings } from '../node/settings.js';
import type { IndexAnalysis } from './analyzer.js';
import { customAnalyzer, customNormalizer, normalizerOf } from './analyzers/custom.js';
import { Chain } from './chain.js';
import { ANALYZER } from './component-kinds.js';
import { IndexComponents } from './index-components.js';
import { LOWERCASE_FILTER } from './token-filters/lowercase.js';

/** The built-in analyzers that a node has used. All of its indices share them. */
const builtInAnalyzers = (): Map<string, Chain> => new Map();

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
    for (const [name, settings] of indexSettings.groups('index.analysis.analyzer')) {
      this.analyzers.set(name, this.defineAnalyzer(name, settings));
    }
    for (const [name, settings] of indexSettings.groups('index.analysis.normalizer')) {
      const type = settings.string('type') ?? 'custom';
      if (type !== 'custom') throw illegalArgument(`Unknown normalizer type [${type}] for [${name}]`);
      this.normalizers.set(name, customNormalizer(name, settings, this.components));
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
    const defined = this.normalizers.get(name);
    if (defined || name !== 'lowercase' || !this.node.dialect.get(LOWERCASE_NORMALIZER)) return defined;
    const { steps } = normalizerOf(name, { charFilters: [], filters: [{ ...LOWERCASE_FILTER, name }] });
    return new Chain(name, steps, { positionIncrementGap: 0 });
  }

  private defineAnalyzer(name: string, settings: Settings): Chain {
    const type = settings.string('type');
    if (settings.has('alias'))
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
