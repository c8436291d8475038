import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { Config } from '../config.js';
import type { ProcessorFactory } from '../processor.js';

function readPatterns(config: Config, key: string): string[] | undefined {
  const patterns = config.optionalNames(key);
  const illegal = patterns?.find((pattern) => /^_|[#: ",<>?/\\|]/.test(pattern));
  if (illegal !== undefined)
    throw config.error(key, `Validation Failed: 1: ${key} [${illegal}] is not a valid pattern;`);
  return patterns;
}

export const removeByPatternProcessor: ProcessorFactory = (config) => {
  const [removed, kept] = [readPatterns(config, 'field_pattern'), readPatterns(config, 'exclude_field_pattern')];
  if (!removed === !kept)
    throw config.error('field_pattern', 'either field_pattern or exclude_field_pattern must be set');
  return (document) => {
    for (const key of document.sourceKeys()) {
      if (removed ? matchesAnyWildcard(removed, key) : !matchesAnyWildcard(kept ?? [], key))
        document.fields.remove(key);
    }
  };
};
