import { expect } from 'chai';
import { floatToString } from '../../engine/json/java-numbers.js';

describe('floats as Java prints them', () => {
  it('rounds a tie in the last digit to the even one', () => {
    expect([6.39453125, -6.39453125, 6.38671875].map(floatToString)).to.eql(['6.3945312', '-6.3945312', '6.3867188']);
  });
});
