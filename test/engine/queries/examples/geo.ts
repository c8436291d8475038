import { queries } from './orchard.js';

const shape = {
  type: 'envelope',
  coordinates: [
    [0.5, 52.5],
    [2.5, 50.5],
  ],
};

export const GEO = queries(
  ['a distance', { geo_distance: { distance: '150km', place: { lat: 51, lon: 1 } } }, '1:1 2:1 3:1'],
  ['a box', { geo_bounding_box: { place: { top_left: [2.5, 60], bottom_right: [9, 40] } } }, '4:1 5:1'],
  [
    'a box across the date line',
    { geo_bounding_box: { place: { top: 60, left: 170, bottom: 40, right: 1.5 } } },
    '1:1 2:1',
  ],
  ['a polygon', { geo_polygon: { place: { points: ['49,-1', '49,3', '54,0'] } } }, '1:1 2:1'],
  ['a latitude beyond the pole', { geo_distance: { distance: '1km', place: '95,0' } }, '400 query_shard_exception'],
  ['shapes within', { geo_shape: { plot: { shape, relation: 'within' } } }, '2:1 3:1'],
  ['shapes apart', { geo_shape: { plot: { shape, relation: 'disjoint' } } }, '1:1 4:1 5:1'],
  [
    'an indexed shape',
    { geo_shape: { plot: { indexed_shape: { index: 'orchard', id: '4', path: 'plot', routing: 'all' } } } },
    '4:1',
  ],
);
