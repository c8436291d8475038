import type { Analyzer } from '../../analysis/analyzer.js';
import { CHECKS_TOKEN_OFFSETS, DECLARES_PARAMETERS } from '../../dialects/traits/mapping.js';
import { EngineError, illegalArgument } from '../../errors.js';
import type { Json, JsonObject } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import { lastName } from '../definitions/definition.js';
import type { TextOptions } from '../documents/text-entry.js';
import { javaText, mapperParsing } from '../errors.js';
import type { FieldSite, Parameters } from './type-spec.js';

export interface FieldAnalyzers {
  indexAnalyzer: Analyzer;
  searchAnalyzer: Analyzer;
  searchQuoteAnalyzer: Analyzer;
}

export function analyzerNamed(value: Json | undefined, { name, context }: FieldSite): Analyzer {
  const wanted = javaText(value ?? 'default');
  const found = wanted === 'default' ? context.analysis.defaultAnalyzer : context.analysis.analyzer(wanted);
  if (!found && context.node.dialect.get(DECLARES_PARAMETERS))
    throw illegalArgument(`analyzer [${wanted}] has not been configured in mappings`);
  if (!found) throw mapperParsing(`analyzer [${wanted}] not found for field [${lastName(name)}]`);
  return found;
}

export function readAnalyzerName(value: Json, site: FieldSite): string {
  analyzerNamed(value, site);
  return javaText(value);
}

function configuredDefault({ settings }: MappingContext, name: string): string | undefined {
  return settings.under(`index.analysis.analyzer.${name}`).entries().length > 0 ? name : undefined;
}

const quoteDiffers = (params: JsonObject): boolean => params.search_quote_analyzer !== params.search_analyzer;
const searchDiffers = (params: JsonObject): boolean =>
  params.search_analyzer !== params.analyzer || quoteDiffers(params);

/** The index's `default_search` analyzers count only for a field that names no analyzer of its own. */
function inherited(from: string, indexDefault: string): (site: FieldSite) => Json | undefined {
  return ({ params, context }) =>
    (params.analyzer === 'default' ? configuredDefault(context, indexDefault) : undefined) ?? params[from];
}

export const ANALYZER_PARAMETERS: Parameters = {
  analyzer: {
    read: readAnalyzerName,
    fallback: 'default',
    shown: (params) => params.analyzer !== 'default' || searchDiffers(params),
    conflict: 'has different [analyzer]',
  },
  search_analyzer: { read: readAnalyzerName, fallback: inherited('analyzer', 'default_search'), shown: searchDiffers },
  search_quote_analyzer: {
    read: readAnalyzerName,
    fallback: inherited('search_analyzer', 'default_search_quote'),
    shown: quoteDiffers,
  },
};

export function checkAnalyzers(site: FieldSite): void {
  const { params } = site;
  const field = lastName(site.name);
  const { name, searchOnlyFilters = [] } = analyzerNamed(params.analyzer, site);
  if (searchOnlyFilters.length > 0) {
    const mode = params.search_analyzer ? 'index time' : 'all';
    const reason = `analyzer [${name}] contains filters [${searchOnlyFilters.join(', ')}] that are not allowed to run in ${mode} mode.`;
    throw new EngineError(500, 'mapper_exception', reason);
  }
  if (site.context.node.dialect.get(DECLARES_PARAMETERS)) return;
  if (params.search_analyzer && !params.analyzer) {
    throw mapperParsing(`analyzer on field [${field}] must be set when search_analyzer is set`);
  }
  if (params.search_quote_analyzer && !params.search_analyzer) {
    throw mapperParsing(
      `analyzer and search_analyzer on field [${field}] must be set when search_quote_analyzer is set`,
    );
  }
}

export function analyzersOf(site: FieldSite): FieldAnalyzers {
  return {
    indexAnalyzer: analyzerNamed(site.params.analyzer, site),
    searchAnalyzer: analyzerNamed(site.params.search_analyzer, site),
    searchQuoteAnalyzer: analyzerNamed(site.params.search_quote_analyzer, site),
  };
}

export function indexesPositions({ index, index_options: options }: JsonObject): boolean {
  return index !== false && (options === 'positions' || options === 'offsets');
}

export function textOptionsOf({ params, context }: FieldSite, analyzer: Analyzer): TextOptions {
  const gap = Number(params.position_increment_gap ?? -1);
  const similarity = `index.similarity.${String(params.similarity ?? 'default')}`;
  return {
    positionGap: gap >= 0 ? gap : analyzer.positionIncrementGap,
    offsetGap: analyzer.offsetGap ?? 1,
    norms: params.norms === true,
    frequencies: params.index_options !== 'docs',
    positions: indexesPositions(params),
    discountOverlaps: context.settings.boolean(`${similarity}.discount_overlaps`) ?? true,
    checkOffsets: context.node.dialect.get(CHECKS_TOKEN_OFFSETS),
  };
}
