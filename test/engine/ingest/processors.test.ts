import { expect } from 'chai';
import { simulator } from './simulator.js';

/** A processor, a source, and what Elasticsearch 7.3.0 makes of it: the new source, or the message of the failure. */
const CASES: [processor: object, source: object, expected: object | string][] = [
  [
    { append: { field: 'tags', value: ['b', '{{kind}}'] } },
    { tags: 'a', kind: 'c' },
    { kind: 'c', tags: ['a', 'b', 'c'] },
  ],
  [{ bytes: { field: 'size' } }, { size: '3gb' }, { size: 3221225472 }],
  [
    { bytes: { field: 'size' } },
    { size: '3' },
    'ElasticsearchParseException[failed to parse setting [Ingest Field] with value [3] as a size in bytes: unit is missing or unrecognized]',
  ],
  [{ convert: { field: 'n', type: 'integer' } }, { n: ['07', '0x1F'] }, { n: [7, 31] }],
  [{ convert: { field: 'n', type: 'auto' } }, { n: ['1', 'TRUE', '1.5', 'x'] }, { n: [1, true, 1.5, 'x'] }],
  [
    { convert: { field: 'n', type: 'boolean' } },
    { n: 'yes' },
    '[yes] is not a boolean value, cannot convert to boolean',
  ],
  [
    { date: { field: 'at', formats: ['yyyy', 'dd/MM/yyyy HH:mm'], timezone: 'Europe/Oslo' } },
    { at: '01/07/2020 12:00' },
    { at: '01/07/2020 12:00', '@timestamp': '2020-07-01T12:00:00.000+02:00' },
  ],
  [
    { date: { field: 'at', formats: ['UNIX'], target_field: 'at' } },
    { at: 86400.5 },
    { at: '1970-01-02T00:00:00.500Z' },
  ],
  [
    { date: { field: 'at', formats: ['d MMMM yyyy'], locale: 'fr' } },
    { at: '2 mai 2020' },
    { at: '2 mai 2020', '@timestamp': '2020-05-02T00:00:00.000Z' },
  ],
  [{ date: { field: 'at', formats: ['ISO8601'] } }, { at: 'soon' }, 'unable to parse date [soon]'],
  [
    { dissect: { field: 's', pattern: '%{+a/2} %{+a/1} %{?skip} %{b->} %{*k}=%{&k}', append_separator: '-' } },
    { s: 'x y z w   key=1' },
    { a: 'y-x', b: 'w', s: 'x y z w   key=1', key: '1' },
  ],
  [
    { dissect: { field: 's', pattern: '%{a}%{b}' } },
    { s: 'xy' },
    'org.elasticsearch.dissect.DissectException$FindMatch: Unable to find match for dissect pattern: %{a}%{b} against source: xy',
  ],
  [{ dissect: { field: 's', pattern: '%{a},%{b} %{c}' } }, { s: 'x,,y' }, { s: 'x,,y', a: 'x', b: '', c: 'y' }],
  [{ dot_expander: { field: 'a.b' } }, { 'a.b': 1, a: { b: 2 } }, { a: { b: [2, 1] } }],
  [
    { fail: { message: 'no {{what}}' } },
    { what: 'title' },
    'org.elasticsearch.ingest.common.FailProcessorException: no title',
  ],
  [
    { foreach: { field: 'l', processor: { uppercase: { field: '_ingest._value.n' } } } },
    { l: [{ n: 'a' }, { n: 'b' }] },
    { l: [{ n: 'A' }, { n: 'B' }] },
  ],
  [
    { grok: { field: 's', patterns: ['%{IP:from} %{NUMBER:took.ms:float} (?<rest>.*)'] } },
    { s: '::1 2.5 the end' },
    { rest: 'the end', took: { ms: 2.5 }, s: '::1 2.5 the end', from: '::1' },
  ],
  [
    { grok: { field: 's', patterns: ['^%{INT:n:int}$', '%{COLOUR:c}'], pattern_definitions: { COLOUR: 'red|blue' } } },
    { s: 'a blue door' },
    { s: 'a blue door', c: 'blue' },
  ],
  [{ grok: { field: 's', patterns: ['{n: %{INT:n}} x{,2}'] } }, { s: '{n: 4} xx' }, { s: '{n: 4} xx', n: '4' }],
  [
    { grok: { field: 's', patterns: ['%{INT:n}'] } },
    { s: 'none' },
    'Provided Grok expressions do not match field value: [none]',
  ],
  [{ gsub: { field: 's', pattern: '(\\d+)-(\\d+)', replacement: '$2-$1' } }, { s: '1-2 30-40' }, { s: '2-1 40-30' }],
  [{ html_strip: { field: 's' } }, { s: '<b>a</b> &amp; b' }, { s: 'a & b' }],
  [{ join: { field: 'l', separator: '/' } }, { l: [1, 2.5, 'x'] }, { l: '1/2.5/x' }],
  [{ json: { field: 's', target_field: 't' } }, { s: '[1,{"a":null}]' }, { s: '[1,{"a":null}]', t: [1, { a: null }] }],
  [{ json: { field: 's', add_to_root: true } }, { s: '{"a":1}' }, { a: 1, s: '{"a":1}' }],
  [
    { kv: { field: 's', field_split: '&', value_split: '=', target_field: 'q', exclude_keys: ['c'] } },
    { s: 'a=1&a=2&b=x=y&c=3' },
    { q: { a: ['1', '2'], b: 'x=y' }, s: 'a=1&a=2&b=x=y&c=3' },
  ],
  [
    { kv: { field: 's', field_split: ' ', value_split: ':', prefix: 'p_', strip_brackets: true, trim_key: '-' } },
    { s: '--a:(1)' },
    { s: '--a:(1)', p_a: '1' },
  ],
  [{ lowercase: { field: 's' } }, { s: 'ÀB' }, { s: 'àb' }],
  [
    { lowercase: { field: 's' } },
    { s: ['A'] },
    'field [s] of type [java.util.ArrayList] cannot be cast to [java.lang.String]',
  ],
  [{ remove: { field: ['a.b', 'l.0', 'z'], ignore_missing: true } }, { a: { b: 1 }, l: [1, 2] }, { a: {}, l: [2] }],
  [{ remove: { field: 'z' } }, {}, 'field [z] not present as part of path [z]'],
  [{ rename: { field: 'a', target_field: 'a.b' } }, { a: 1 }, { a: { b: 1 } }],
  [{ rename: { field: 'a', target_field: 'b' } }, { a: 1, b: 2 }, 'field [b] already exists'],
  [
    { script: { source: "ctx.b = ctx.a * params.by + Processors.bytes('1kb')", params: { by: 2 } } },
    { a: 3 },
    { a: 3, b: 1030 },
  ],
  [
    { set: { field: 'x.{{key}}', value: { all: ['{{a.b}}', 1] } } },
    { key: 'k', a: { b: 2 } },
    { x: { k: { all: ['2', 1] } }, a: { b: 2 }, key: 'k' },
  ],
  [{ set: { field: 'a', value: 2, override: false } }, { a: 1 }, { a: 1 }],
  [
    { set: { field: 'a.b', value: 2 } },
    { a: 1 },
    'cannot set [b] with parent object of type [java.lang.Integer] as part of path [a.b]',
  ],
  [{ sort: { field: 'l', order: 'desc' } }, { l: ['a', 'C', 'b'] }, { l: ['b', 'a', 'C'] }],
  [{ split: { field: 's', separator: '\\s*,\\s*' } }, { s: 'a , b,,c,,' }, { s: ['a', 'b', '', 'c'] }],
  [{ trim: { field: 's', target_field: 't' } }, { s: ' a\t' }, { s: ' a\t', t: 'a' }],
  [{ uppercase: { field: 's', ignore_missing: true } }, { s: null }, { s: null }],
  [{ uppercase: { field: 's' } }, { s: 'maß' }, { s: 'MASS' }],
  [{ urldecode: { field: 's' } }, { s: 'a+b%C3%A9' }, { s: 'a bé' }],
  [
    { user_agent: { field: 's', properties: ['name', 'version'] } },
    { s: 'Mozilla/5.0 (X11; Linux x86_64; rv:68.0) Gecko/20100101 Firefox/68.0' },
    {
      s: 'Mozilla/5.0 (X11; Linux x86_64; rv:68.0) Gecko/20100101 Firefox/68.0',
      user_agent: { name: 'Firefox', version: '68.0' },
    },
  ],
];

describe('ingest processors', () => {
  const { outcome } = simulator();
  for (const [processor, source, expected] of CASES)
    it(JSON.stringify(processor), () => expect(outcome(processor, source)).to.deep.equal(expected));
});
