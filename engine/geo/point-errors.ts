type Wording = Record<'unknown' | 'missing' | 'noNumber' | 'badNumber', (name: string) => string>;

const CLASSIC: Wording = {
  unknown: () => 'field must be either [lat], [lon] or [geohash]',
  missing: (key) => `field [${key}] missing`,
  noNumber: (name) => `${name} must be a number`,
  badNumber: () => '[lat] and [lon] must be valid double values',
};

/** What each of the servers' three parsers says of a point that is written as an object. */
export const OBJECT_ERRORS: Record<'classic' | 'generic' | 'paired', Wording> = {
  classic: CLASSIC,
  generic: {
    ...CLASSIC,
    unknown: (key) => `field [${key}] not supported - must be one of: lon, lat, z, type, coordinates`,
    missing: (key) => `Required [${key}]`,
    badNumber: (name) => `[${name}] must be a valid double value`,
  },
  paired: {
    ...CLASSIC,
    unknown: () => 'field must be either [lon|lat], [type|coordinates], or [geohash]',
    noNumber: (name) => `${name.slice(0, 3)} must be a number`,
    badNumber: () => '[lon] and [lat] must be valid double values',
  },
};
