import { HAS_PROCESSORS_CLASS } from '../../../dialects/traits/scripting.js';
import { urlDecode } from '../../../java/url-decoder.js';
import { addJsonToRoot, bytesOf, parseJsonValue } from '../../processor-functions.js';
import { running } from '../../values/execution.js';
import { defineClass } from './class-definition.js';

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
