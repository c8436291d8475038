import { illegalArgument } from '../errors.js';
import type { FieldLookup, ValueKind } from '../mapping/field-type.js';
import type { Settings } from '../node/settings.js';
import type { DocumentBlock } from './document-table.js';
import type { OrderedValue } from './reader.js';
import { compareValues } from './value-order.js';

type BlockOrder = (left: DocumentBlock, right: DocumentBlock) => number;

const SORTABLE_KINDS: readonly ValueKind[] = ['keyword', 'integer', 'floating', 'date', 'boolean', 'ip'];

/** One of the lists that run parallel to `index.sort.field`. */
function optionList(settings: Settings, option: string, fields: string[]): (string | undefined)[] {
  const values = settings.list(`index.sort.${option}`);
  if (values && values.length !== fields.length) {
    const lists = `index.sort.field:[${fields.join(', ')}] index.sort.${option}:[${values.join(', ')}]`;
    throw illegalArgument(`${lists}, size mismatch`);
  }
  return values ?? [];
}

function checkSortable(name: string, mapping: FieldLookup): string {
  const field = mapping.field(name);
  if (!field) throw illegalArgument(`unknown index sort field:[${name}]`);
  if (!field.aggregatable) throw illegalArgument(`docvalues not found for index sort field:[${name}]`);
  if (!SORTABLE_KINDS.includes(field.kind)) throw illegalArgument(`invalid index sort field:[${name}]`);
  return field.name;
}

function orderBy(field: string, descending: boolean, mode: string | undefined, missingFirst: boolean): BlockOrder {
  const place = (mode ?? (descending ? 'max' : 'min')) === 'max' ? -1 : 0;
  const keyOf = ({ documents }: DocumentBlock): OrderedValue | undefined =>
    documents[documents.length - 1].fields.get(field)?.values?.at(place) as OrderedValue | undefined;
  return (left, right) => {
    const [leftKey, rightKey] = [keyOf(left), keyOf(right)];
    if (leftKey !== undefined && rightKey !== undefined)
      return compareValues(leftKey, rightKey) * (descending ? -1 : 1);
    return (Number(leftKey === undefined) - Number(rightKey === undefined)) * (missingFirst ? -1 : 1);
  };
}

/** The order that the `index.sort` settings give to the documents of a segment, if they give one. */
export function indexSortOrder(settings: Settings, mapping: FieldLookup): BlockOrder | undefined {
  const fields = settings.list('index.sort.field') ?? [];
  const [orders, modes, missing] = ['order', 'mode', 'missing'].map((option) => optionList(settings, option, fields));
  if (fields.length === 0) return undefined;
  const keys = fields.map((name, at) =>
    orderBy(
      checkSortable(name, mapping),
      orders[at]?.toLowerCase() === 'desc',
      modes[at]?.toLowerCase(),
      missing[at] === '_first',
    ),
  );
  return (left, right) => keys.reduce((order, key) => order || key(left, right), 0);
}
