const IRREGULAR = new Map([
  ['sterms', 'StringTerms'],
  ['lterms', 'LongTerms'],
  ['dterms', 'DoubleTerms'],
  ['date_range', 'Range'],
  ['geo_distance', 'Range'],
  ['ip_range', 'BinaryRange'],
  ['geohash_grid', 'GeoHashGrid'],
  ['geotile_grid', 'GeoTileGrid'],
  ['children', 'ParentToChildren'],
  ['parent', 'ChildrenToParent'],
  ['percentiles', 'TDigestPercentiles'],
  ['percentile_ranks', 'TDigestPercentileRanks'],
]);

/** How a type is spelled in the server's class names, which show in profiles and in some errors. */
export function javaName(type: string): string {
  return IRREGULAR.get(type) ?? type.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
}
