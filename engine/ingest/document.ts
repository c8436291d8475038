import type { Dialect } from '../dialects/dialect.js';
import { INGEST_KNOWS_ITS_PIPELINE, INGEST_METADATA_FIELDS } from '../dialects/traits/ingest.js';
import { illegalArgument } from '../errors.js';
import { MAX_JSON_DEPTH } from '../json/parse.js';
import type { Json, JsonObject } from '../json/value.js';
import { fullName } from '../scripting/painless/library/registry.js';
import { toJson } from '../scripting/values/conversions.js';
import { JavaList } from '../scripting/values/list.js';
import { JavaMap } from '../scripting/values/map.js';
import { Temporal } from '../scripting/values/temporal.js';
import { type Value, classNameOf } from '../scripting/values/value.js';

export function typeNameOf(value: NonNullable<Value>): string {
  return fullName(classNameOf(value));
}

function indexInto(list: JavaList, step: string, path: string): number {
  if (!/^[+-]?\d+$/.test(step))
    throw illegalArgument(`[${step}] is not an integer, cannot be used as an index as part of path [${path}]`);
  const index = Number(step);
  if (index >= 0 && index < list.size) return index;
  throw illegalArgument(`[${index}] is out of bounds for array with length [${list.size}] as part of path [${path}]`);
}

function child(parent: Value, step: string, path: string): Value {
  if (parent === null) throw illegalArgument(`cannot resolve [${step}] from null as part of path [${path}]`);
  if (parent instanceof JavaList) return parent.get(indexInto(parent, step, path));
  if (!(parent instanceof JavaMap))
    throw illegalArgument(
      `cannot resolve [${step}] from object of type [${typeNameOf(parent)}] as part of path [${path}]`,
    );
  if (!parent.has(step)) throw illegalArgument(`field [${step}] not present as part of path [${path}]`);
  return parent.get(step);
}

function appended(present: Value | undefined, value: Value, allowsDuplicates: boolean): Value {
  const list = present instanceof JavaList ? present : new JavaList(present === undefined ? [] : [present]);
  const sizeBefore = list.size;
  for (const item of value instanceof JavaList ? value.toArray() : [value]) {
    // The server looks for duplicates only in a field that was there.
    if (allowsDuplicates || present === undefined || !list.contains(item)) list.add(item);
  }
  return !allowsDuplicates && present !== undefined && list.size === sizeBefore ? present : list;
}

/** A document in a pipeline. Its values are those of scripts, so a `float` or a `long` stays one between processors. */
export class IngestDocument {
  private ownMetadata?: JavaMap;
  /** The pipelines that it is in at the moment, outermost first. */
  readonly pipelines: string[] = [];
  pipelineRuns = 0;
  /** No more processors run: of its current pipeline, or after a `reroute` of any. */
  halt?: 'terminate' | 'reroute';

  constructor(
    /** The source, with the metadata fields among its keys. */
    readonly fields: JavaMap,
    readonly dialect: Dialect,
    private readonly now: () => number,
  ) {}

  /** What paths reach under `_ingest`. A pipeline that never looks there does not read the clock. */
  get ingest(): JavaMap {
    if (this.ownMetadata) return this.ownMetadata;
    this.ownMetadata = new JavaMap();
    this.ownMetadata.put('timestamp', new Temporal('ZonedDateTime', { millis: this.now(), nanos: 0 }));
    this.showPipeline();
    return this.ownMetadata;
  }

  /** Brings `_ingest.pipeline` up to date with `pipelines`. */
  showPipeline(): void {
    const { ownMetadata, pipelines } = this;
    if (!this.dialect.get(INGEST_KNOWS_ITS_PIPELINE)) return;
    if (pipelines.length > 0) ownMetadata?.put('pipeline', pipelines[pipelines.length - 1]);
    else ownMetadata?.remove('pipeline');
  }

  get metadataFields(): readonly string[] {
    return this.dialect.get(INGEST_METADATA_FIELDS);
  }

  /** The top-level keys that are not metadata. */
  sourceKeys(): string[] {
    return this.fields
      .entries()
      .map(({ key }) => String(key))
      .filter((key) => !this.metadataFields.includes(key));
  }

  has(path: string): boolean {
    const [root, steps] = this.resolve(path);
    let current: Value | undefined = root;
    for (const step of steps) {
      if (current instanceof JavaMap) current = current.has(step) ? current.get(step) : undefined;
      else current = current instanceof JavaList && /^\d+$/.test(step) ? current.items[Number(step)] : undefined;
    }
    return current !== undefined;
  }

  get(path: string): Value {
    const [root, steps] = this.resolve(path);
    return steps.reduce<Value>((parent, step) => child(parent, step, path), root);
  }

  /** `null` for a field that is missing. */
  find(path: string): Value {
    return this.has(path) ? this.get(path) : null;
  }

  set(path: string, value: Value): void {
    this.update(path, () => value);
  }

  /** Makes a list of the field if it is none, and adds the value, or the items of a list. */
  append(path: string, value: Value, allowsDuplicates = true): void {
    this.update(path, (present) => appended(present, value, allowsDuplicates));
  }

  remove(path: string): void {
    const [root, steps] = this.resolve(path);
    const last = steps[steps.length - 1];
    const parent = steps.slice(0, -1).reduce<Value>((holder, step) => child(holder, step, path), root);
    if (parent instanceof JavaList) return void parent.removeAt(indexInto(parent, last, path));
    if (!(parent instanceof JavaMap)) {
      const holder = parent === null ? 'null' : `object of type [${typeNameOf(parent)}]`;
      throw illegalArgument(`cannot remove [${last}] from ${holder} as part of path [${path}]`);
    }
    child(parent, last, path);
    parent.remove(last);
  }

  sourceJson(): JsonObject {
    const source = toJson(this.fields) as JsonObject;
    for (const field of this.metadataFields) delete source[field];
    return source;
  }

  metadata(field: string): Json | undefined {
    return this.metadataFields.includes(field) ? (toJson(this.fields.get(field)) ?? undefined) : undefined;
  }

  private update(path: string, change: (present: Value | undefined) => Value): void {
    const [root, steps] = this.resolve(path);
    const last = steps[steps.length - 1];
    const parent = steps.slice(0, -1).reduce<Value>((holder, step) => {
      if (holder instanceof JavaMap && !holder.has(step)) holder.put(step, new JavaMap());
      return child(holder, step, path);
    }, root);
    if (parent instanceof JavaMap)
      return void parent.put(last, change(parent.has(last) ? parent.get(last) : undefined));
    if (!(parent instanceof JavaList)) {
      const holder = parent === null ? 'null parent' : `parent object of type [${typeNameOf(parent)}]`;
      throw illegalArgument(`cannot set [${last}] with ${holder} as part of path [${path}]`);
    }
    const index = indexInto(parent, last, path);
    parent.set(index, change(parent.get(index)));
  }

  private resolve(path: string): [root: JavaMap, steps: string[]] {
    if (path === '') throw illegalArgument('path cannot be null nor empty');
    const steps = path.replace(/^_(ingest|source)\./, '').split('.');
    while (steps.at(-1) === '') steps.pop();
    if (steps.length === 0 || steps.length >= MAX_JSON_DEPTH) throw illegalArgument(`path [${path}] is not valid`);
    return [path.startsWith('_ingest.') ? this.ingest : this.fields, steps];
  }
}
