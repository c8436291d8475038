import { since } from '../dialect.js';

export const BLOCKS_NAME_THEIR_INDEX = since('7.2');
