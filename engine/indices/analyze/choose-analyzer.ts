import type { Analyzer } from '../../analysis/analyzer.js';
import { KEYWORD_ANALYZER } from '../../analysis/analyzers/keyword.js';
import { Chain, linkFilters } from '../../analysis/chain.js';
import {
  ANALYZER,
  CHAR_FILTER,
  type ComponentKind,
  TOKENIZER,
  TOKEN_FILTER,
  factoryOf,
} from '../../analysis/component-kinds.js';
import type { Named } from '../../analysis/components.js';
import { IndexComponents, NO_SETTINGS } from '../../analysis/index-components.js';
import { KEYWORD_TOKENIZER } from '../../analysis/tokenizers/keyword.js';
import {
  ANALYZE_BUILDS_LIKE_AN_INDEX,
  ANALYZE_NAMES_TOKENIZERS_BY_TYPE,
  ANALYZE_NORMALIZERS,
  ANALYZE_NUMBERS_ANONYMOUS_FILTERS,
  BUILT_IN_ANALYZERS_LEAVE_A_GAP,
  JAVA_PACKAGE,
} from '../../dialects/traits/analysis.js';
import { illegalArgument, unsupported } from '../../errors.js';
import type { Node } from '../../node/node.js';
import type { Index } from '../../store/index.js';
import type { AnalyzeRequest, ComponentSpec } from './request.js';

function anonymousName(label: string, type: string, place: number | undefined, node: Node): string {
  if (place === undefined)
    return node.dialect.get(ANALYZE_NAMES_TOKENIZERS_BY_TYPE) ? `__anonymous__${type}` : '_anonymous_tokenizer';
  if (node.dialect.get(ANALYZE_BUILDS_LIKE_AN_INDEX)) return `__anonymous__${type}`;
  return `_anonymous_${label === 'filter' ? 'tokenfilter' : 'charfilter'}${node.dialect.get(ANALYZE_NUMBERS_ANONYMOUS_FILTERS) ? `_[${place}]` : ''}`;
}

/** The chain of a request that lists its own steps. Without a tokenizer, it is a normalizer. */
function transientChain(request: AnalyzeRequest, index: Index | undefined, node: Node): Chain {
  const components = new IndexComponents(index?.settings ?? NO_SETTINGS, node);
  const likeAnIndex = node.dialect.get(ANALYZE_BUILDS_LIKE_AN_INDEX);

  function named<T>(kind: ComponentKind<T>, name: string): Named<T> | undefined {
    const definition = index?.settings.groups(`index.analysis.${kind.label}`).get(name);
    if (definition) return components.define(kind, name, definition);
    if (kind.needSettings.includes(name) && factoryOf(kind, name, node)) {
      if (!index) throw illegalArgument("Analysis settings required - can't instantiate analysis factory");
    }
    const isConfigurable = (index !== undefined || !likeAnIndex) && !kind.byNameOnly.includes(name);
    return isConfigurable ? components.build(kind, name, name, NO_SETTINGS) : components.preconfigured(kind, name);
  }

  function resolve<T>(kind: ComponentKind<T>, spec: ComponentSpec, place?: number): Named<T> {
    if (typeof spec === 'string') {
      const component = named(kind, spec);
      if (!component) throw illegalArgument(`failed to find ${index ? '' : 'global '}${kind.label} under [${spec}]`);
      return component;
    }
    const type = spec.string('type');
    if (type === undefined) {
      throw illegalArgument(`Missing [type] setting for anonymous ${kind.label}: ${JSON.stringify(spec.toJson())}`);
    }
    const component = components.build(kind, type, anonymousName(kind.label, type, place, node), spec);
    if (!component) throw illegalArgument(`failed to find global ${kind.label} under [${type}]`);
    return component;
  }

  const tokenizer = request.tokenizer === undefined ? undefined : resolve(TOKENIZER, request.tokenizer);
  const charFilters = request.charFilters.map((spec, place) => resolve(CHAR_FILTER, spec, place));
  const filters = request.filters.map((spec, place) => resolve(TOKEN_FILTER, spec, place));
  if (!tokenizer) {
    const unfit = filters.find((filter) => !filter.normalize);
    if (unfit) throw illegalArgument(`Custom normalizer may not use filter [${unfit.name}]`);
  }
  const wholeText = {
    ...KEYWORD_TOKENIZER,
    name: node.dialect.get(ANALYZE_NAMES_TOKENIZERS_BY_TYPE) ? 'keyword' : 'keyword_for_normalizer',
  };
  const steps = { charFilters, filters, tokenizer: tokenizer ?? wholeText };
  return new Chain('__custom__', linkFilters(steps, components), {
    positionIncrementGap: likeAnIndex && !request.explain ? 100 : 0,
    custom: true,
  });
}

/** Outside an index, a built-in analyzer leaves no gap between values. */
function globalAnalyzer(name: string, node: Node): Chain {
  const steps = new IndexComponents(NO_SETTINGS, node).preconfigured(ANALYZER, name);
  if (!steps) throw illegalArgument(`failed to find global analyzer [${name}]`);
  // It is the one analyzer that is not built in advance, so it has no name but that of its class.
  const shownName =
    name === 'fingerprint' ? `${node.dialect.get(JAVA_PACKAGE)}.analysis.common.FingerprintAnalyzer` : name;
  return new Chain(shownName, steps, {
    positionIncrementGap: node.dialect.get(BUILT_IN_ANALYZERS_LEAVE_A_GAP) ? 100 : 0,
  });
}

function fieldAnalyzer(name: string, index: Index | undefined): Analyzer {
  if (!index) throw illegalArgument('analysis based on a specific field requires an index');
  const field = index.mapping.field(name);
  if (!field) return index.analysis.defaultAnalyzer;
  if (field.type === 'keyword' && !name.startsWith('_')) {
    const normalizer = field.params.normalizer;
    if (typeof normalizer === 'string') return index.analysis.normalizer(normalizer) as Analyzer;
    return KEYWORD_ANALYZER;
  }
  if (field.type === 'completion') throw unsupported('_analyze with a completion field');
  const { indexAnalyzer: analyzer } = field;
  const gap = Number(field.params.position_increment_gap ?? -1);
  if (analyzer instanceof Chain && gap >= 0)
    return new Chain(analyzer.name, analyzer.steps, { ...analyzer, positionIncrementGap: gap });
  if (analyzer && field.kind === 'text') return analyzer;
  throw illegalArgument(`Can't process field [${name}], Analysis requests are only supported on tokenized fields`);
}

export function chooseAnalyzer(request: AnalyzeRequest, index: Index | undefined, node: Node): Analyzer {
  const isNormalizer = request.filters.length + request.charFilters.length > 0 && node.dialect.get(ANALYZE_NORMALIZERS);
  const isNamed = (request.analyzer ?? request.normalizer ?? request.field) !== undefined;
  if (!isNamed && (request.tokenizer !== undefined || isNormalizer)) return transientChain(request, index, node);
  if (request.analyzer !== undefined) {
    const analyzer = index ? index.analysis.analyzer(request.analyzer) : globalAnalyzer(request.analyzer, node);
    if (!analyzer) throw illegalArgument(`failed to find analyzer [${request.analyzer}]`);
    return analyzer;
  }
  if (request.normalizer !== undefined) {
    const normalizer = index?.analysis.normalizer(request.normalizer);
    if (!normalizer) throw illegalArgument(`failed to find normalizer under [${request.normalizer}]`);
    return normalizer;
  }
  if (request.field !== undefined) return fieldAnalyzer(request.field, index);
  return index?.analysis.defaultAnalyzer ?? globalAnalyzer('standard', node);
}
