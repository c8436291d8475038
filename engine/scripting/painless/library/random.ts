import { illegalArgument } from '../../../errors.js';
import { chance } from '../../../node/outside.js';
import { JavaObject } from '../../values/value.js';
import { defineClass } from './class-definition.js';

const MULTIPLIER = 0x5deece66dn;

/** The 48-bit linear congruential generator that Java specifies, so that a seed gives the same numbers. */
export class Random extends JavaObject {
  readonly className = 'Random';
  private state: bigint;

  constructor(seed = BigInt(Math.floor(chance() * 2 ** 48))) {
    super();
    this.state = seed ^ MULTIPLIER;
  }

  /** Signed only when all 32 are asked for. */
  bits(count: number): number {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - count)) | 0;
  }

  below(bound: number): number {
    if (bound <= 0) throw illegalArgument('bound must be positive');
    if ((bound & (bound - 1)) === 0) return Math.floor(this.bits(31) / (2 ** 31 / bound));
    const fairLimit = 2 ** 31 - (2 ** 31 % bound);
    for (;;) {
      const drawn = this.bits(31);
      if (drawn < fairLimit) return drawn % bound;
    }
  }
}

export const RANDOM_CLASS = defineClass(
  'Random',
  { in: 'java.util', lacks: 'doubles ints longs nextBytes nextGaussian setSeed' },
  {
    'new()': () => new Random(),
    'new(long)': (seed) => new Random(seed),
    'boolean nextBoolean()': (self) => self.bits(1) === 1,
    'int nextInt()': (self) => self.bits(32),
    'int nextInt(int)': (self, bound) => self.below(bound),
    'long nextLong()': (self) => BigInt.asIntN(64, (BigInt(self.bits(32)) << 32n) + BigInt(self.bits(32))),
    'float nextFloat()': (self) => self.bits(24) / 2 ** 24,
    'double nextDouble()': (self) => (self.bits(26) * 2 ** 27 + self.bits(27)) / 2 ** 53,
  },
);
