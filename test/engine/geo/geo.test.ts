import { expect } from 'chai';
import fc from 'fast-check';
import { EngineError } from '../../../engine/errors.js';
import { arcDistance, parseDistance } from '../../../engine/geo/distance.js';
import { encodeGeohash, geohashBounds, geohashNeighbors } from '../../../engine/geo/geohash.js';
import { parseShape } from '../../../engine/geo/geojson.js';
import { normalizePoint, parseGeoPoint, quantizePoint } from '../../../engine/geo/point.js';
import { type ShapeRelation, shapeMatcher } from '../../../engine/geo/relations.js';

const RUNS = { seed: 7, numRuns: 300 };

describe('points', () => {
  it('are read from every notation', () => {
    for (const value of [[5, 60], '60, 5', { lat: '60', lon: 5 }, 'POINT (5 60)']) {
      expect(parseGeoPoint(value)).to.eql({ lat: 60, lon: 5 });
    }
  });

  it('are kept in 32 bits a coordinate', () => {
    expect(quantizePoint({ lat: 60.39, lon: 5.32 })).to.eql({ lat: 60.38999996613711, lon: 5.319999977946281 });
  });

  it('come down on the other side beyond a pole', () => {
    expect(normalizePoint({ lat: 100, lon: 10 })).to.eql({ lat: 80, lon: -170 });
  });

  it('are as far apart as on the server, to the last digit', () => {
    expect(arcDistance(quantizePoint({ lat: 20, lon: 20 }), { lat: 0, lon: 0 })).to.equal(3112449.322363226);
  });

  it('are a degree of the equator apart by the mean radius', () => {
    expect(arcDistance({ lat: 0, lon: 0 }, { lat: 0, lon: 1 })).to.be.closeTo(111_195.08, 0.01);
    expect(['2km', '1nmi', '1mi', '5mm', '3'].map((text) => parseDistance(text))).to.eql([
      2000, 1852, 1609.344, 0.005, 3,
    ]);
  });
});

describe('geohashes', () => {
  it('name a cell that holds the point', () => {
    const degrees = (limit: number) => fc.integer({ min: -limit * 1e6, max: limit * 1e6 }).map((micro) => micro / 1e6);
    const holds = fc.property(degrees(90), degrees(180), fc.integer({ min: 1, max: 12 }), (lat, lon, length) => {
      const { top, left, bottom, right } = geohashBounds(encodeGeohash({ lat, lon }, length));
      return bottom <= lat && lat <= top && left <= lon && lon <= right;
    });
    fc.assert(holds, RUNS);
  });

  it('have neighbours across the date line, and none beyond a pole', () => {
    expect(geohashNeighbors('b')).to.have.members(['z', 'c', 'x', '8', '9']);
  });
});

describe('shapes', () => {
  const ring = 'POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (4 4, 6 4, 6 6, 4 6, 4 4))';
  const notch = 'POLYGON ((0 0, 10 0, 10 10, 5 2, 0 10, 0 0))';
  const cases: [string, ShapeRelation, string, boolean][] = [
    ['POINT (5 5)', 'intersects', ring, false],
    ['POINT (4 5)', 'intersects', ring, true],
    ['LINESTRING (-5 2, 15 2)', 'intersects', ring, true],
    ['BBOX (1, 3, 3, 1)', 'within', ring, true],
    ['BBOX (3, 7, 7, 3)', 'within', ring, false],
    ['LINESTRING (1 7, 9 7)', 'within', notch, false],
    ['MULTIPOINT (1 1, 20 20)', 'within', ring, false],
    ['MULTIPOINT (1 1, 20 20)', 'disjoint', ring, false],
    [ring, 'contains', 'LINESTRING (1 1, 9 1)', true],
    ['POINT (-175 0)', 'within', 'BBOX (170, -170, 10, -10)', true],
    ['POINT (0 0)', 'disjoint', 'BBOX (170, -170, 10, -10)', true],
    ['POLYGON ((-177 10, 176 15, 176 -15, -177 -10, -177 10))', 'intersects', 'POINT (179 0)', true],
  ];
  for (const [indexed, relation, query, expected] of cases) {
    it(`${indexed} ${relation} ${query}: ${expected}`, () => {
      expect(shapeMatcher(parseShape(query), relation)([parseShape(indexed)])).to.equal(expected);
    });
  }

  it('close an open ring only under coerce', () => {
    const open = {
      type: 'Polygon',
      coordinates: [
        [
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 1],
        ],
      ],
    };
    expect(() => parseShape(open)).to.throw('coordinates are not closed');
    expect(parseShape(open, { coerce: true })).to.have.nested.property('rings[0].length', 5);
  });

  it('give a shape or a server error for any text or coordinates', () => {
    const words = fc.constantFrom(
      'POINT',
      'POLYGON',
      'BBOX',
      'GEOMETRYCOLLECTION',
      'EMPTY',
      '(',
      ')',
      ',',
      '1',
      '-2.5',
    );
    const wkt = fc.array(words, { maxLength: 14 }).map((tokens) => tokens.join(' '));
    const type = fc.constantFrom('point', 'linestring', 'polygon', 'multipolygon', 'envelope', 'circle');
    const answers = fc.property(fc.oneof(wkt, fc.record({ type, coordinates: fc.jsonValue() })), (value) => {
      try {
        return typeof parseShape(value as any).type === 'string';
      } catch (error) {
        return error instanceof EngineError;
      }
    });
    fc.assert(answers, { ...RUNS, numRuns: 2000 });
  });
});
