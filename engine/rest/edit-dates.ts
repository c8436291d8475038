import { RECORDS_EDIT_DATES } from '../dialects/traits/management.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from './request.js';

export interface EditDates {
  created: number;
  modified: number;
}

/** The dates of something that is stored at this moment, perhaps over an earlier version. */
export function editedNow(node: Node, before: EditDates | undefined): EditDates | undefined {
  if (!node.dialect.get(RECORDS_EDIT_DATES)) return undefined;
  const modified = node.clock.stamp();
  return { created: before?.created ?? modified, modified };
}

export function editDatesJson(request: RestRequest, dates: EditDates | undefined): JsonObject {
  const json: JsonObject = {};
  for (const [kind, millis] of Object.entries({ ...dates })) {
    if (request.boolean('human')) json[`${kind}_date`] = new Date(millis).toISOString();
    json[`${kind}_date_millis`] = millis;
  }
  return json;
}
