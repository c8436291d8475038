import type { Header } from '../../snippets/request-headers.js';
import type { RequestSyntax } from '../../snippets/request-syntax.js';

const NDJSON_PATH =
  /\/(_bulk|_msearch(\/template)?|_fleet_msearch|_mpercolate|_?find_file_structure|find_structure|_data)\/?(\?|$)/;
const KIBANA = /^(kbn|osd)-(xsrf|version)$/;

export function takesNdjson(path: string): boolean {
  return NDJSON_PATH.test(path);
}

/** Kibana and OpenSearch Dashboards have APIs of their own, which the same manuals show. */
function isForKibana(url: string, headers: readonly Header[]): boolean {
  const [origin] = /^(\w+:\/\/)?[^/?]*/.exec(url) ?? [''];
  return (
    /^\/?kbn:/.test(url) ||
    /:5601$|[{$<\0](kibana|kbn|dashboards)[\w-]*/i.test(origin) ||
    headers.some(([name]) => KIBANA.test(name.toLowerCase()))
  );
}

export const requestSyntax: RequestSyntax = {
  takesNdjson,
  elsewhere: (url, headers) => (isForKibana(url, headers) ? 'is for Kibana' : undefined),
  sendsCredentials: false,
};
