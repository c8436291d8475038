import { type EngineError, illegalArgument, parseError } from '../errors.js';
import { parseDecimal } from '../json/object-reader.js';
import type { GeoPoint } from './point.js';
import { checkedLine, checkedRings } from './shape-rules.js';
import { MAX_COLLECTION_DEPTH, type Rings, type Shape, type ShapeOptions, checkZValue } from './shape.js';

const END = 'END-OF-STREAM';

/** Well-known text, with the server's `BBOX (west, east, north, south)`. */
class WktParser {
  private readonly tokens: string[];
  private at = 0;

  constructor(
    text: string,
    private readonly options: ShapeOptions,
  ) {
    this.tokens = text.match(/[(),]|[^\s(),]+/g) ?? [];
  }

  document(): Shape {
    const shape = this.shape(0);
    if (this.peek() !== END) throw parseError(`expected end of WKT string but found additional text: ${this.peek()}`);
    return shape;
  }

  private shape(depth: number): Shape {
    if (depth > MAX_COLLECTION_DEPTH)
      throw parseError(`geometry collections are nested more than [${MAX_COLLECTION_DEPTH}] levels deep`);
    const type = this.next().toLowerCase();
    const orientation = this.options.orientation ?? 'right';
    if (this.peek().toUpperCase() === 'EMPTY') {
      this.at++;
      return { type: 'geometrycollection', shapes: [] };
    }
    switch (type) {
      case 'point':
        return { type, point: this.enclosed(() => this.point()) };
      case 'multipoint':
        return {
          type,
          points: this.list(() => (this.peek() === '(' ? this.enclosed(() => this.point()) : this.point())),
        };
      case 'linestring':
        return { type, line: this.line() };
      case 'multilinestring':
        return { type, lines: this.list(() => this.line()) };
      case 'polygon':
        return { type, rings: this.rings(), orientation };
      case 'multipolygon':
        return { type, polygons: this.list(() => this.rings()), orientation };
      case 'bbox':
      case 'envelope':
        return this.envelope();
      case 'geometrycollection':
        return { type, shapes: this.list(() => this.shape(depth + 1)) };
      default:
        throw illegalArgument(`unknown geo_shape [${this.tokens[this.at - 1] ?? END}]`);
    }
  }

  private envelope(): Shape {
    const numbers = this.list(() => this.number());
    if (numbers.length !== 4) throw parseError(`expected 4 numbers in BBOX but found: ${numbers.length}`);
    const [left, right, top, bottom] = numbers;
    return { type: 'envelope', bounds: { left, right, top, bottom } };
  }

  private rings(): Rings {
    return checkedRings(
      this.list(() => this.list(() => this.point())),
      this.options,
    );
  }

  private line(): GeoPoint[] {
    return checkedLine(this.list(() => this.point()));
  }

  private point(): GeoPoint {
    const [lon, lat] = [this.number(), this.number()];
    if (parseDecimal(this.peek()) !== undefined) checkZValue(this.number(), this.options.ignoreZValue);
    return { lat, lon };
  }

  private number(): number {
    const value = parseDecimal(this.peek());
    if (value === undefined || !Number.isFinite(value)) throw this.unexpected('number');
    this.at++;
    return value;
  }

  private list<T>(item: () => T): T[] {
    return this.enclosed(() => {
      const items = [item()];
      while (this.peek() === ',' && this.next()) items.push(item());
      return items;
    });
  }

  private enclosed<T>(content: () => T): T {
    this.expect('(');
    const value = content();
    this.expect(')');
    return value;
  }

  private expect(token: string): void {
    if (this.peek() !== token) throw this.unexpected(token);
    this.at++;
  }

  private unexpected(expectation: string): EngineError {
    return parseError(`expected ${expectation} but found: ${this.peek()}`);
  }

  private peek(): string {
    return this.tokens[this.at] ?? END;
  }

  private next(): string {
    return this.tokens[this.at++] ?? END;
  }
}

export function parseWkt(text: string, options: ShapeOptions = {}): Shape {
  return new WktParser(text, options).document();
}
