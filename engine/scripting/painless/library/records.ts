import type { JavaMap } from '../../values/map.js';
import type { Opaque } from '../../values/objects.js';
import { castValue } from '../runtime/casts.js';
import { type ClassDefinition, defineClass } from './class-definition.js';

/** The read-only objects that some contexts give a script. Each holds a map of its properties. */
function recordClass(
  name: string,
  place: string,
  contexts: string[],
  properties: Record<string, string>,
): ClassDefinition {
  return defineClass(name, { in: `org.elasticsearch.${place}`, contexts }, {}, () =>
    Object.entries(properties).map(([property, type]) => [
      `${type} ${type === 'boolean' ? 'is' : 'get'}${property[0].toUpperCase()}${property.slice(1)}()`,
      (self: Opaque<JavaMap>) => castValue(self.content.get(property), type, true),
    ]),
  );
}

function similarityClass(name: string, properties: Record<string, string>): ClassDefinition {
  return recordClass(`ScriptedSimilarity.${name}`, 'index.similarity', ['similarity', 'similarity_weight'], properties);
}

export const RECORD_CLASSES = [
  similarityClass('Query', { boost: 'float' }),
  similarityClass('Field', { docCount: 'long', sumDocFreq: 'long', sumTotalTermFreq: 'long' }),
  similarityClass('Term', { docFreq: 'long', totalTermFreq: 'long' }),
  similarityClass('Doc', { length: 'int', freq: 'float' }),
  recordClass('IntervalFilterScript.Interval', 'index.query', ['interval'], { start: 'int', end: 'int', gaps: 'int' }),
  recordClass('AnalysisPredicateScript.Token', 'analysis.common', ['analysis'], {
    term: 'CharSequence',
    position: 'int',
    positionIncrement: 'int',
    positionLength: 'int',
    startOffset: 'int',
    endOffset: 'int',
    type: 'String',
    keyword: 'boolean',
  }),
];
