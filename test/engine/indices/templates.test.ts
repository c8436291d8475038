import { expect } from 'chai';
import { engineClient } from '../client.js';

const field = (name: string) => ({ properties: { [name]: { type: 'keyword' } } });

describe('templates', () => {
  it('merges a typeless template into a typed mapping', () => {
    const { ok } = engineClient();
    ok('PUT /_template/t', { index_patterns: 'a*', mappings: field('x') });
    ok('PUT /a?include_type_name=true', { mappings: { item: field('y') } });
    expect(ok('GET /a/_mapping?include_type_name=true').a.mappings.item.properties).to.have.keys('x', 'y');
  });

  it('refuses a mapping that no index could have', () => {
    const { send } = engineClient();
    const mappings = { properties: { x: { type: 'nonsense' } } };
    expect(send('PUT /_template/t', { index_patterns: 'a*', mappings }).body.error.type).to.equal(
      'mapper_parsing_exception',
    );
    expect(send('GET /_template/t').status).to.equal(404);
  });

  it('has one pattern under the key template in 5', () => {
    const { ok } = engineClient({ dialect: '5' });
    ok('PUT /_template/t', { template: 'a*' });
    expect(ok('GET /_template/t').t).to.deep.equal({
      order: 0,
      template: 'a*',
      settings: {},
      mappings: {},
      aliases: {},
    });
  });

  describe('composable ones', () => {
    function withComposable() {
      const client = engineClient({ dialect: 'opensearch-2' });
      client.ok('PUT /_template/old', { index_patterns: 'a*', mappings: field('legacy') });
      client.ok('PUT /_component_template/c', { template: { mappings: field('x') } });
      client.ok('PUT /_index_template/i', {
        index_patterns: ['a*'],
        composed_of: ['c'],
        template: { mappings: field('y') },
      });
      return client;
    }

    it('apply with their components, in place of legacy ones', () => {
      const { ok } = withComposable();
      const simulated = ok('POST /_index_template/_simulate_index/ab');
      expect(simulated.overlapping).to.deep.equal([{ name: 'old', index_patterns: ['a*'] }]);
      ok('PUT /ab');
      expect(ok('GET /ab/_mapping').ab.mappings).to.deep.equal(simulated.template.mappings);
      expect(simulated.template.mappings.properties).to.have.keys('x', 'y');
    });

    it('may not overlap at one priority, nor lose a component', () => {
      const { ok, send } = withComposable();
      expect(send('PUT /_index_template/j', { index_patterns: ['*b'] }).text).to.contain('the same priority [0]');
      ok('PUT /_index_template/j', { index_patterns: ['b*'] });
      expect(send('DELETE /_component_template/c').text).to.contain('still in use by index templates [i]');
    });
  });
});
