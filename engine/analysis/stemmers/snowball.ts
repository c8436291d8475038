import { createRequire } from 'node:module';
import { lazy } from '../lazy.js';
import type { Stemmer } from './suffix-rules.js';

interface SnowballPackage {
  newStemmer(algorithm: string): { stem(word: string): string };
}

const stemmers = lazy(() => createRequire(import.meta.url)('snowball-stemmers') as SnowballPackage);

export function snowball(algorithm: string): Stemmer {
  const stemmer = lazy(() => stemmers().newStemmer(algorithm));
  return (term) => stemmer().stem(term);
}
