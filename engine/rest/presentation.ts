import { unsupported } from '../errors.js';
import { stringifyJson } from '../json/stringify.js';
import { stringifyYaml } from '../json/yaml.js';
import { applyFilterPath } from './filter-path.js';
import { formatOfMediaType, requestedFormat } from './media-type.js';
import type { RestRequest } from './request.js';
import type { RestResponse } from './route.js';

/** How a request wants its answer written. */
export interface Presentation {
  yaml?: boolean;
  pretty?: boolean;
  errorTrace?: boolean;
  filterPath?: string;
}

export function presentationOf(request: RestRequest): Presentation {
  const format =
    requestedFormat(request.params, request.headers) ?? formatOfMediaType(request.headers.get('content-type') ?? '');
  if (format === 'cbor' || format === 'smile') throw unsupported(`responses in the format [${format}]`);
  // The handlers that have readable forms of their values read this one themselves.
  request.boolean('human');
  return {
    yaml: format === 'yaml',
    pretty: request.boolean('pretty'),
    errorTrace: request.boolean('error_trace'),
    filterPath: request.string('filter_path'),
  };
}

export function present(response: RestResponse, style: Presentation): { contentType: string; text: string } {
  if (response.body === undefined) return { contentType: 'text/plain; charset=UTF-8', text: response.text ?? '' };
  const body =
    style.filterPath && !response.verbatim ? applyFilterPath(response.body, style.filterPath) : response.body;
  if (style.yaml) return { contentType: 'application/yaml', text: stringifyYaml(body) };
  return { contentType: 'application/json; charset=UTF-8', text: stringifyJson(body, { pretty: style.pretty }) };
}
