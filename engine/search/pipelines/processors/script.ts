import { newObject } from '../../../json/value.js';
import { fullName } from '../../../scripting/painless/library/registry.js';
import { type Value, compileScript, mapOf, numberOf, parseScript } from '../../../scripting/script.js';
import { classCast, javaError, nonNull } from '../../../scripting/values/java-error.js';
import { JavaMap, type MapEntry } from '../../../scripting/values/map.js';
import { classNameOf, javaFloat } from '../../../scripting/values/value.js';
import type { SearchSource } from '../../request/search-source.js';
import type { ProcessorFactory, RequestProcessor } from '../processor.js';

const MAX_INT = 2 ** 31 - 1;
const SCRIPT_KEYS = ['id', 'source', 'inline', 'lang', 'params', 'options'];

interface Option {
  className: 'Integer' | 'Float' | 'Boolean';
  read(source: SearchSource): Value;
  write(value: number): Partial<SearchSource>;
}

function flag(
  key: 'explain' | 'version' | 'seqNoPrimaryTerm' | 'trackScores' | 'profile',
  unset: false | null,
): Option {
  return { className: 'Boolean', read: (source) => source[key] ?? unset, write: (value) => ({ [key]: value === 1 }) };
}

/** What a script can see and change of a search. */
const OPTIONS = new Map<Value, Option>(
  Object.entries<Option>({
    from: { className: 'Integer', read: ({ from }) => from ?? -1, write: (from) => ({ from }) },
    size: { className: 'Integer', read: ({ size }) => size ?? -1, write: (size) => ({ size }) },
    explain: flag('explain', null),
    version: flag('version', null),
    seq_no_primary_term: flag('seqNoPrimaryTerm', null),
    track_scores: flag('trackScores', false),
    profile: flag('profile', false),
    track_total_hits: {
      className: 'Integer',
      read: ({ trackTotalHits: limit }) =>
        limit === undefined ? null : limit === false ? -1 : Math.min(limit, MAX_INT),
      write: (limit) => ({ trackTotalHits: limit === -1 ? false : limit === MAX_INT ? Infinity : limit }),
    },
    min_score: {
      className: 'Float',
      read: ({ minScore }) => (minScore === undefined ? null : javaFloat(minScore)),
      write: (minScore) => ({ minScore }),
    },
    terminate_after: {
      className: 'Integer',
      read: ({ terminateAfter }) => terminateAfter ?? 0,
      write: (limit) => ({ terminateAfter: limit || undefined }),
    },
  }),
);

function optionAt(key: Value): Option {
  const option = OPTIONS.get(key);
  if (option) return option;
  throw javaError('SearchRequestMapProcessingException', `Unsupported key: ${String(key)}`);
}

function refuse(method: string): never {
  throw javaError('UnsupportedOperationException', `${method} Method not supported in Search pipeline script`);
}

/** `ctx._source`. */
class SearchOptions extends JavaMap {
  constructor(public source: SearchSource) {
    super();
  }

  override get size(): number {
    return refuse('size');
  }

  override has(key: Value): boolean {
    return this.get(key) !== null;
  }

  override get(key: Value): Value {
    return optionAt(key).read(this.source);
  }

  override put(key: Value, value: Value): Value {
    const option = optionAt(key);
    const [found, wanted] = [fullName(classNameOf(nonNull(value))), fullName(option.className)];
    if (found !== wanted) {
      throw classCast(
        `class ${found} cannot be cast to class ${wanted} (${found} and ${wanted} are in module java.base of loader 'bootstrap')`,
      );
    }
    const previous = option.read(this.source);
    this.source = { ...this.source, ...option.write(numberOf(value) ?? Number(value)) };
    return previous;
  }

  override remove(): Value {
    return refuse('remove');
  }

  override entries(): MapEntry[] {
    return refuse('entrySet');
  }
}

export const script: ProcessorFactory<RequestProcessor> = (config, node) => {
  const parsed = parseScript(newObject(SCRIPT_KEYS.map((key) => [key, config.raw(key)])), node);
  config.locating(() => compileScript(parsed, 'search', node));
  return ({ source, variables }) => {
    const options = new SearchOptions(source);
    const ctx = mapOf([
      ['_source', options],
      ['request_context', variables],
    ]);
    compileScript(parsed, 'search', node).run({ variables: { ctx } });
    return options.source;
  };
};
