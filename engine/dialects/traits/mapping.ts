import { before, since, trait } from '../dialect.js';

export const includeTypeNameByDefault = before('7.0');
export const warnsOfTypes = since('7.0');
export const severalTypes = before('6.0');
export const dateFlavour = trait<'joda' | 'java'>('joda', { '7.0': 'java' });
