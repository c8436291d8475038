import { unsupported } from '../errors.js';
import type { Json } from '../json/value.js';
import type { Shape, ShapeOptions } from './shape.js';

/** A GeoJSON object, or a WKT string. */
export function parseShape(_value: Json, _options: ShapeOptions = {}): Shape {
  throw unsupported('shapes');
}
