import { LENIENT_BOOLEANS } from '../dialects/traits/mapping.js';
import { EngineError, illegalArgument } from '../errors.js';
import { FALSE_WORDS } from '../mapping/types/parameters.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import { ANALYZER, CHAR_FILTER, type ComponentKind, TOKENIZER, TOKEN_FILTER, factoryOf } from './component-kinds.js';
import type { ChainSteps, CharFilter, ComponentLookup, Named, TokenFilter, Tokenizer } from './components.js';

export const NO_SETTINGS = new Settings();

/** The settings of each component of a kind that the index defines, by name. */
export function definitionsOf(indexSettings: Settings, label: string): Map<string, Settings> {
  const prefix = `index.analysis.${label}`;
  const groups = indexSettings.groups(prefix);
  const plain = [...groups.keys()].find((name) => indexSettings.has(`${prefix}.${name}`));
  if (plain === undefined) return groups;
  const reason = `Failed to get setting group for [${prefix}.] setting prefix and setting [${prefix}.${plain}] because of a missing '.'`;
  throw new EngineError(500, 'settings_exception', reason);
}

/** Settings whose flags may be spelt as loosely as the oldest releases allow. */
class LooselySpelt extends Settings {
  constructor(
    settings: Settings,
    private readonly node: Node,
  ) {
    super(settings.entries());
  }

  override boolean(key: string): boolean | undefined {
    const text = this.string(key);
    if (text === undefined || text === 'true' || text === 'false') return super.boolean(key);
    this.node.deprecate(`Expected a boolean [true/false] for setting [${key}] but got [${text}]`);
    return !FALSE_WORDS.includes(text);
  }
}

/** The char filters, tokenizers and token filters of one index. Those that it defines are built, and so checked, at once. */
export class IndexComponents implements ComponentLookup {
  private readonly charFilters: Map<string, Named<CharFilter>>;
  private readonly tokenizers: Map<string, Named<Tokenizer>>;
  private readonly filters: Map<string, Named<TokenFilter>>;

  constructor(
    private readonly indexSettings: Settings,
    private readonly node: Node,
  ) {
    this.charFilters = this.defineAll(CHAR_FILTER);
    this.tokenizers = this.defineAll(TOKENIZER);
    this.filters = this.defineAll(TOKEN_FILTER);
  }

  charFilter(name: string): Named<CharFilter> | undefined {
    return this.charFilters.get(name) ?? this.preconfigured(CHAR_FILTER, name);
  }

  tokenizer(name: string): Named<Tokenizer> | undefined {
    return this.tokenizers.get(name) ?? this.preconfigured(TOKENIZER, name);
  }

  filter(name: string): Named<TokenFilter> | undefined {
    return this.filters.get(name) ?? this.preconfigured(TOKEN_FILTER, name);
  }

  builtInAnalyzer(name: string): ChainSteps | undefined {
    return this.preconfigured(ANALYZER, name);
  }

  /** Builds a component of a `type` from its settings. `undefined` if there is no such type. */
  build<T>(kind: ComponentKind<T>, type: string, name: string, settings: Settings): Named<T> | undefined {
    const factory = factoryOf(kind, type, this.node);
    const { indexSettings, node } = this;
    return (
      factory && {
        ...factory({
          name,
          settings: node.dialect.get(LENIENT_BOOLEANS) ? new LooselySpelt(settings, node) : settings,
          preconfigured: false,
          indexSettings,
          node,
        }),
        name,
      }
    );
  }

  define<T>(kind: ComponentKind<T>, name: string, settings: Settings): Named<T> {
    const type = settings.string('type');
    if (type === undefined) throw illegalArgument(`${kind.label} [${name}] must have a type associated with it`);
    const component = kind.byNameOnly.includes(type) ? undefined : this.build(kind, type, name, settings);
    if (!component) throw illegalArgument(`Unknown ${kind.label} type [${type}] for [${name}]`);
    return component;
  }

  preconfigured<T>(kind: ComponentKind<T>, name: string): Named<T> | undefined {
    const factory = kind.needSettings.includes(name) ? undefined : factoryOf(kind, name, this.node);
    const context = { name, settings: NO_SETTINGS, preconfigured: true, indexSettings: NO_SETTINGS, node: this.node };
    return factory && { ...factory(context), name };
  }

  private defineAll<T>(kind: ComponentKind<T>): Map<string, Named<T>> {
    const definitions = [...definitionsOf(this.indexSettings, kind.label)];
    return new Map(definitions.map(([name, settings]) => [name, this.define(kind, name, settings)]));
  }
}
