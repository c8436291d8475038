// Dainius Jocas' Snowball algorithm.
import { firstOf, longestSuffix } from './suffix-rules.js';

const VOWEL = 'aeiyouąęįųėū';
const FIRST_SYLLABLE = new RegExp(`^(?:a(?=.{6})|(?!a.{6}))[^${VOWEL}]*[${VOWEL}]+[^${VOWEL}]`, 's');

const resolveConflicts = firstOf(
  [0, '(ait|uot|okat)(?:e|ės)', '$1ė'],
  [0, '(ėjim|avim|ojim)e', '$1as'],
  [0, 'esiu', 'esys'],
  [0, 'asius', 'asys'],
);

const inflection = longestSuffix(
  'a ia eria osna iosna uosna iuosna ysna ėsna e ie enie erie oje ioje uje iuje yje enyje eryje ėje ame iame sime ome ėme tumėme ' +
    'ose iose uose iuose yse enyse eryse ėse ate iate ite kite site ote tute ėte tumėte i ai iai eriai ei tumei ki imi erimi umi ' +
    'iumi si asi iasi esi iesi siesi isi aisi eisi tumeisi uisi osi ėjosi uosi iuosi siuosi usi ausi čiausi ąsi ėsi ųsi tųsi ti ' +
    'enti inti oti ioti uoti iuoti auti iauti yti ėti telėti inėti terėti ui iui eniui oj ėj k am iam iem im sim om tum ėm tumėm ' +
    'an on ion un iun ėn o io enio ėjo uo s as ias es ies is ais iais tumeis imis enimis omis iomis umis ėmis enis asis ysis ams ' +
    'iams iems ims enims erims oms ioms ums ėms ens os ios uos iuos ers us aus iaus ius ys enys erys ąs iąs ės amės iamės imės ' +
    'kimės simės omės ėmės tumėmės atės iatės sitės otės ėtės tumėtės įs ūs tųs at iat it sit ot ėt tumėt u au iau čiau iu eniu ' +
    'siu y ą ią ė ę į enį erį ų ių erų',
  0,
);

const derivation = longestSuffix(
  'ing aj iaj iej oj ioj uoj iuoj auj ąj iąj ėj ųj iųj ok iok iuk uliuk učiuk išk iul yl ėl am dam jam zgan ain esn op iop ias ies ' +
    'ais iais os ios uos iuos aus iaus ąs iąs ęs utėait ant iant siant int ot uot iuot yt ėt ykšt iau dav sv šv ykšč ę ėję',
  0,
);

const unpalatalize = firstOf([0, 'č', 't'], [0, 'dž', 'd']);

export function stemLithuanian(term: string): string {
  const kept = FIRST_SYLLABLE.exec(term)?.[0].length ?? term.length;
  const afterFirstSyllable = (word: string, strip: (ending: string) => string): string =>
    word.slice(0, kept) + strip(word.slice(kept));
  let word = unpalatalize(afterFirstSyllable(resolveConflicts(term), inflection));
  for (let length = -1; length !== word.length; word = afterFirstSyllable(word, derivation)) length = word.length;
  return unpalatalize(word).replace(/gd$/, 'g');
}
