import { HAS_PROCESSORS_CLASS } from '../dialects/traits/scripting.js';
import { defineClass } from '../scripting/painless/library/class-definition.js';
import { running } from '../scripting/values/execution.js';
import { bytesOf } from './processors/bytes.js';
import { addJsonToRoot, parseJsonValue } from './processors/json.js';
import { urlDecode } from './processors/urldecode.js';

/** The processors that an ingest script can call as functions. */
export const PROCESSORS_CLASS = defineClass(
  'Processors',
  { in: 'org.elasticsearch.ingest.common', contexts: ['ingest'], when: HAS_PROCESSORS_CLASS },
  {
    'static long bytes(String)': (text) => bytesOf(text, running().node),
    'static String lowercase(String)': (text) => text.toLowerCase(),
    'static String uppercase(String)': (text) => text.toUpperCase(),
    'static Object json(Object)': parseJsonValue,
    'static void json(Map,String)': addJsonToRoot,
    'static String urlDecode(String)': urlDecode,
  },
);
