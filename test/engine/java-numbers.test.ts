import { expect } from 'chai';
import { floatToString } from '../../engine/java/numbers.js';

describe('floats as Java prints them', () => {
  it('shows more digits of a large float than it needs', () => {
    expect([1.6832237e11, 5.226212e8, 1e10].map(floatToString)).to.eql(['1.68322367E11', '5.22621184E8', '1.0E10']);
  });

  it('rounds a tie in the last digit to the even one', () => {
    expect([6.39453125, -6.39453125, 6.38671875].map(floatToString)).to.eql(['6.3945312', '-6.3945312', '6.3867188']);
  });
});
