import { illegalArgument } from '../../errors.js';
import { Grok } from '../../ingest/grok/grok.js';
import { compileDissect } from '../../ingest/processors/dissect.js';
import type { Json } from '../../json/value.js';
import { type EmittedType, FIELD_SCRIPT_CONTEXTS } from '../../mapping/runtime/computation.js';
import { type Script, type Value, bindScript, toJson } from '../../scripting/script.js';
import type { FieldScriptHost } from '../../scripting/values/execution.js';
import type { ShardContext } from '../../store/shard-context.js';

const MAX_EMITTED_VALUES = 100;

type Extractor = ReturnType<FieldScriptHost['grok']>;

/** Gives what the script of a field emits for a document. */
export function bindEmitter(
  script: Script,
  type: EmittedType,
  name: string,
  shard: ShardContext,
): (doc: number) => Json[] {
  const bound = bindScript(script, FIELD_SCRIPT_CONTEXTS[type], shard);
  const extractors = new Map<string, Extractor>();
  function once(key: string, compile: () => Extractor): Extractor {
    const extractor = extractors.get(key) ?? compile();
    extractors.set(key, extractor);
    return extractor;
  }
  function grok(pattern: string): Extractor {
    const compiled = new Grok([pattern], new Map());
    return (text) => compiled.match(text)?.fields;
  }
  return (doc) => {
    const emitted: Json[] = [];
    const fieldScript: FieldScriptHost = {
      emit(value: Value) {
        if (emitted.push(toJson(value)) <= MAX_EMITTED_VALUES || type === 'composite' || type === 'derived') return;
        throw illegalArgument(
          `Runtime field [${name}] is emitting [${emitted.length}] values while the maximum number of values allowed is [${MAX_EMITTED_VALUES}]`,
        );
      },
      grok: (pattern) => once(`grok ${pattern}`, () => grok(pattern)),
      dissect: (pattern, separator) =>
        once(JSON.stringify([pattern, separator]), () => compileDissect(pattern, separator)),
    };
    bound.run(doc, { fieldScript });
    return emitted;
  };
}
