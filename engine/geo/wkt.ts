import { unsupported } from '../errors.js';
import type { Shape, ShapeOptions } from './shape.js';

export function parseWkt(_text: string, _options: ShapeOptions = {}): Shape {
  throw unsupported('shapes');
}
