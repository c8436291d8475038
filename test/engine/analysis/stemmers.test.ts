import { expect } from 'chai';
import { analyzeClient } from './analyze.js';

describe('stemmers and language analyzers', () => {
  const { graph, terms } = analyzeClient();

  it('stems with english', () => {
    expect(terms([{ type: 'stemmer', language: 'english' }], 'relational ponies hopping generalizations')).to.equal(
      'relat poni hop gener',
    );
  });

  it('stems with light_english', () => {
    expect(
      terms([{ type: 'stemmer', language: 'light_english' }], 'calories aided happiness canonic italians'),
    ).to.equal('calorie aid happiness canonical italy');
  });

  it('stems with minimal_english', () => {
    expect(terms([{ type: 'stemmer', language: 'minimal_english' }], 'ponies shoes glasses')).to.equal(
      'pony shoes glasse',
    );
  });

  it('stems with porter2', () => {
    expect(terms([{ type: 'stemmer', language: 'porter2' }], 'generously skies')).to.equal('generous sky');
  });

  it('stems with light_french', () => {
    expect(terms([{ type: 'stemmer', language: 'light_french' }], 'chevaux investissement créatrice tatrice')).to.equal(
      'cheval investi crer tateu',
    );
  });

  it('stems with minimal_french', () => {
    expect(terms([{ type: 'stemmer', language: 'minimal_french' }], 'journaux chantées')).to.equal('journal chant');
  });

  it('stems with light_german', () => {
    expect(terms([{ type: 'stemmer', language: 'light_german' }], 'häusern kleinsten')).to.equal('haus klein');
  });

  it('stems with german2', () => {
    expect(terms([{ type: 'stemmer', language: 'german2' }], 'haeuser quelle')).to.equal('haus quell');
  });

  it('stems with light_spanish', () => {
    expect(terms([{ type: 'stemmer', language: 'light_spanish' }], 'veces ingleses')).to.equal('vez ingles');
  });

  it('stems with light_italian', () => {
    expect(terms([{ type: 'stemmer', language: 'light_italian' }], 'amiche ragazzo')).to.equal('amic ragazz');
  });

  it('stems with portuguese', () => {
    expect(terms([{ type: 'stemmer', language: 'portuguese' }], 'tecnologia evolução')).to.equal('tecnolog evoluçã');
  });

  it('stems with light_portuguese', () => {
    expect(terms([{ type: 'stemmer', language: 'light_portuguese' }], 'papéis corações')).to.equal('papel coraca');
  });

  it('stems with portuguese_rslp', () => {
    expect(terms([{ type: 'stemmer', language: 'portuguese_rslp' }], 'meninas felizmente temosabil')).to.equal(
      'menin feliz temosavel',
    );
  });

  it('stems with brazilian', () => {
    expect(terms([{ type: 'stemmer', language: 'brazilian' }], 'tecnologia tecnologias bobagens')).to.equal(
      'tecnolog tecnolog bobagens',
    );
  });

  it('stems with galician', () => {
    expect(terms([{ type: 'stemmer', language: 'galician' }], 'corazóns cantaba')).to.equal('cor cant');
  });

  it('stems with hungarian', () => {
    expect(terms([{ type: 'stemmer', language: 'hungarian' }], 'erdők kérõl')).to.equal('erdő ké');
  });

  it('stems with light_hungarian', () => {
    expect(terms([{ type: 'stemmer', language: 'light_hungarian' }], 'házaink könyvben')).to.equal('haz konyv');
  });

  it('stems with light_finnish', () => {
    expect(terms([{ type: 'stemmer', language: 'light_finnish' }], 'taloissa punainen huoneeseen')).to.equal(
      'talo pun huone',
    );
  });

  it('stems with light_swedish', () => {
    expect(terms([{ type: 'stemmer', language: 'light_swedish' }], 'flickorna')).to.equal('flick');
  });

  it('stems with light_nynorsk', () => {
    expect(terms([{ type: 'stemmer', language: 'light_nynorsk' }], 'hestane')).to.equal('hest');
  });

  it('stems with light_russian', () => {
    expect(terms([{ type: 'stemmer', language: 'light_russian' }], 'книгами')).to.equal('книг');
  });

  it('stems with czech', () => {
    expect(terms([{ type: 'stemmer', language: 'czech' }], 'hradech ženami')).to.equal('hrad žn');
  });

  it('stems with bulgarian', () => {
    expect(terms([{ type: 'stemmer', language: 'bulgarian' }], 'градовете')).to.equal('град');
  });

  it('stems with greek', () => {
    expect(terms([{ type: 'stemmer', language: 'greek' }], 'ανθρωπουσ παιδακια γραφουμε')).to.equal(
      'ανθρωπ παιδακ γραφ',
    );
  });

  it('stems with arabic', () => {
    expect(terms([{ type: 'stemmer', language: 'arabic' }], 'والكتابات')).to.equal('كتاب');
  });

  it('stems with sorani', () => {
    expect(terms([{ type: 'stemmer', language: 'sorani' }], 'پیاوەکان')).to.equal('پیاو');
  });

  it('stems with hindi', () => {
    expect(terms([{ type: 'stemmer', language: 'hindi' }], 'लडकियों')).to.equal('लडक');
  });

  it('stems with bengali', () => {
    expect(terms([{ type: 'stemmer', language: 'bengali' }], 'মেয়েদের')).to.equal('মেয়');
  });

  it('stems with indonesian', () => {
    expect(terms([{ type: 'stemmer', language: 'indonesian' }], 'mempermainkan bukunya')).to.equal('main buku');
  });

  it('stems with latvian', () => {
    expect(terms([{ type: 'stemmer', language: 'latvian' }], 'brāļiem skolās')).to.equal('brāl skol');
  });

  it('stems with lithuanian', () => {
    expect(terms([{ type: 'stemmer', language: 'lithuanian' }], 'vaikams medžiai')).to.equal('vaik med');
  });

  it('stems with german_stem', () => {
    expect(terms(['german_stem'], 'Schülerinnen gegessen İ')).to.equal('schuleri gess i̇');
  });

  it('analyses english', () => {
    expect(graph({ analyzer: 'english' }, "The owl's feathers")).to.equal('owl@1 feather@2');
  });

  it('analyses dutch', () => {
    expect(graph({ analyzer: 'dutch' }, 'de kinderen kind')).to.equal('kinder@1 kinder@2');
  });

  it('analyses irish', () => {
    expect(graph({ analyzer: 'irish' }, "an tAthair d'fhág")).to.equal('athair@1 fág@2');
  });

  it('analyses persian', () => {
    expect(graph({ analyzer: 'persian' }, 'می\u200cخورد كتاب')).to.equal('خورد@1 كتاب@2');
  });

  it('analyses turkish', () => {
    expect(graph({ analyzer: 'turkish' }, "İzmir'de kitaplar")).to.equal('izmir@0 kitap@1');
  });

  it('analyses german', () => {
    expect(graph({ analyzer: 'german' }, 'Die Bücher Buecher')).to.equal('buch@1 buch@2');
  });

  it('stems Estonian from 7.6 on', () => {
    expect(analyzeClient({ version: '7.6.0' }).terms({ analyzer: 'estonian' }, 'raamatutest teadlane lõime')).to.equal(
      'raama teadlase löi',
    );
    expect(analyzeClient().refusal({ analyzer: 'estonian' })).to.equal('400 failed to find global analyzer [estonian]');
  });

  it('follows Snowball 2 in OpenSearch', () => {
    expect(
      analyzeClient({ dialect: 'opensearch-2' }).terms([{ type: 'snowball', language: 'Russian' }], 'ём'),
    ).to.equal('ем');
  });
});
