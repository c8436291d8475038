import { HAS_RANK_FEATURES } from '../../dialects/traits/mapping.js';
import { illegalArgument } from '../../errors.js';
import { floatToString } from '../../java/numbers.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, entriesOf, isNumber, isObject } from '../../json/value.js';
import { FLOAT } from './number-kinds.js';
import { LATE_PARAMETERS, differs, flag } from './parameters.js';
import type { FieldSite, TypeSpec } from './type-spec.js';

const LEAST_NORMAL_FLOAT = 2 ** -126;
const scratch = new DataView(new ArrayBuffer(4));

/** Lucene keeps a feature as a term frequency: a float cut to nine significant bits. */
export function encodeStrength(strength: number, feature: string, field: string): number {
  if (!(strength >= LEAST_NORMAL_FLOAT && Number.isFinite(strength))) {
    throw illegalArgument(
      `featureValue must be a positive normal float, got: ${floatToString(strength)}for feature ${feature} on field ${field} which is less than the minimum positive normal float: 1.17549435E-38`,
    );
  }
  scratch.setFloat32(0, strength);
  scratch.setUint32(0, scratch.getUint32(0) & 0xffff8000);
  return scratch.getFloat32(0);
}

function strengthOf(value: Json): number {
  return Number(FLOAT.fromSource(value, true));
}

function refusals({ type }: FieldSite): { parseValue(): never; requireFieldData(): never } {
  return {
    parseValue() {
      throw illegalArgument(`Queries on [${type}] fields are not supported`);
    },
    requireFieldData() {
      throw illegalArgument(`[${type}] fields do not support sorting, scripting or aggregating`);
    },
  };
}

export const rankFeature: TypeSpec = {
  kind: 'other',
  when: HAS_RANK_FEATURES,
  refusesMultiFields: true,
  parameters: { ...LATE_PARAMETERS, positive_score_impact: flag(true, { conflict: differs('positive_score_impact') }) },
  build: (site) => ({
    ...refusals(site),
    searchable: false,
    index(value, document) {
      const { name, params } = site;
      if (value === null) return;
      const strength = strengthOf(value);
      if (document.fields.has(name)) {
        throw illegalArgument(
          `[rank_feature] fields do not support indexing multiple values for the same field [${name}] in the same document`,
        );
      }
      document.addValue(
        name,
        encodeStrength(params.positive_score_impact ? strength : Math.fround(1 / strength), name, '_feature'),
      );
    },
  }),
};

export const rankFeatures: TypeSpec = {
  kind: 'other',
  when: HAS_RANK_FEATURES,
  failure: 'bare',
  refusesMultiFields: true,
  parameters: LATE_PARAMETERS,
  build: (site) => ({
    ...refusals(site),
    searchable: false,
    index(value, document) {
      if (!isObject(value)) {
        throw illegalArgument(
          `[rank_features] fields must be json objects, expected a START_OBJECT but got: ${tokenName(value)}`,
        );
      }
      for (const [feature, strength] of entriesOf(value)) {
        const key = `${site.name}.${feature}`;
        if (strength === null) continue;
        if (!isNumber(strength) && typeof strength !== 'string') {
          throw illegalArgument(
            `[rank_features] fields take hashes that map a feature to a strictly positive float, but got unexpected token ${tokenName(strength)}`,
          );
        }
        if (document.fields.has(key)) {
          throw illegalArgument(
            `[rank_features] fields do not support indexing multiple values for the same rank feature [${key}] in the same document`,
          );
        }
        document.addValue(key, encodeStrength(strengthOf(strength), feature, site.name));
        document.addTerm(site.name, feature);
      }
    },
  }),
};
