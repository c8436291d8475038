// What a mapping needs of scripts, which live on a higher floor.
import { asEngineError } from '../../errors.js';
import { entriesOf } from '../../json/value.js';
import type { FieldScripts } from '../../mapping/context.js';
import { mapperParsing } from '../../mapping/errors.js';
import { FIELD_SCRIPT_CONTEXTS } from '../../mapping/runtime/computation.js';
import type { Node } from '../../node/node.js';
import { compileScript, parseScript } from '../../scripting/script.js';
import { readerOf } from '../../store/document-table.js';
import type { Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { computing } from './computed-reader.js';

export function fieldScriptsOn(node: Node, indexName: string): FieldScripts {
  return {
    check(json, type) {
      const script = parseScript(json, node);
      // A derived field's script is not compiled before a search needs it.
      if (type !== 'derived') compileScript(script, FIELD_SCRIPT_CONTEXTS[type], node);
      const { source, lang, params } = script;
      return { source, lang, params: entriesOf(params).length > 0 ? params : undefined };
    },
    runAtIndexing(mapping, document, documents) {
      const reader = readerOf([{ stored: { ...document, version: 1, seqNo: 0, primaryTerm: 1 }, documents }]);
      const index = { ...indicesOn(node).get(indexName), mapping } as Index;
      const shard = computing(
        { node, index, shardId: 0, reader, statisticsReaders: [reader] },
        (field) => field.indexScript ?? field.computed,
      );
      const root = documents.length - 1;
      for (const { name } of mapping.fields().filter((field) => field.indexScript)) {
        try {
          const entry = shard.reader.indexed(root).fields.get(name);
          if (entry) documents[root].fields.set(name, entry);
        } catch (error) {
          throw mapperParsing(`Error executing script on field [${name}]`, asEngineError(error));
        }
      }
    },
  };
}
