// Julie Beth Lovins' algorithm of 1968: one ending goes, and the end of the stem is respelled.
import { type SuffixRule, firstOf, inTurn } from './suffix-rules.js';

/** What the stem must end in, and the endings for which that holds. */
const ENDINGS = [
  [
    '..',
    "'s a ability able ableness ably aceous acies acity acy ae aic aical aically alist alities ality alize alness " +
      'ancial ancies antaneous antiality antialness arial aric aries arily arisation arisations ariser aristic ' +
      'arizability arizable arization arizations arize arized arizer arizing aroid ata atable ate ately ateness ' +
      'ates atingly ative atively ativeness atives ativism ator ators atory e eful efully ehood eity eless elity ' +
      'ement ence enced ences encible encies encing ency ental entally entation entations ential entiality ' +
      'entialize entially entialness entials entiate entiation entist ently entness eous eously eousness ese ful ' +
      'fully fulness hood i ia ial ialist iality ialize ially ials ian ians ibility ible ibleness ibly ic ical ' +
      'icalism icalist icality icalize ically icalness icance icant ician icianry icians icide icism icist icists ' +
      'icity ics ied iedly ier iers iful ifully ihood ily inate ination iness ingness ional ionalism ionality ' +
      'ionalize ionally ionalness ionals ioned ioning ionist ious iously iousness is isation ished ishness ist ' +
      'istic istical istically istics ists iteness ities itous itousness ity ium ive ively iveness ivistic ivities ' +
      'ivity izability izational izations izement less lessly lessness lily ness nesses o ogen oid oidal oidally ' +
      "oides oidism otide ous ously ousness s' ward wise yish",
  ],
  [
    '...',
    'acious age ages aging alism alistic alistically ally ance anced ances ancing ancy ant ants arity as atic ' +
      'ation ational ationally ations ingly ions ism isms izationally ly y ying',
  ],
  ['....', 'allically antic ent ented enting ish'],
  ['.....', 'ionate'],
  ['.[^e]', 'ariness ature eableness ed edly elihood ely ene ened eness ening enly ery es izable'],
  ['..[^e]', 'ary en ization ize ized izer izers izing'],
  ['..f', 'action ication'],
  ['.t|ll', 'itic'],
  ['.[^oe]', 'ated ating idine'],
  ['.[^ae]', 'inism'],
  ['..[li]|u.e', 'arly'],
  ['.[^uxs]|os', 'ide ides'],
  ['.[^acem]', 'ine ines'],
  ['[^s]..|.s..', 'ing ings'],
  ['.[li]', 'ars'],
  ['.[^c]', 'ies'],
  ['..[^ln]', 'ion'],
  ['.[nr]', 'one yl'],
  ['dr|[^t]t', 'on'],
  ['.s|[^o]t', 'or'],
  ['.[lmnr]', 'um'],
  ['.c', 'us'],
  ['.[^su]', 's'],
  ['.[li]|u.e', 'ar'],
  ['in', 'eal ealy ear early'],
  ['.[^f]', 'eature'],
  ['.[dflt]|ph|th|er|or|es', 'ite'],
  ['...(?<!met|ryst)', 'al allic als'],
  ['.l', 'inity'],
];

const RESPELLINGS =
  'iev:ief uct:uc umpt:um rpt:rb urs:ur istr:ister metr:meter olv:olut (?<![aio])ul:l (?<=[bdpt])ex:ic ax:ac ex:ec ix:ic ' +
  'lux:luc (?<=[uv])ad:as (?<=[cl]|er)id:is pand:pans (?<!s)end:ens ond:ons (?<=[lr])ud:us (?<![pt])her:hes mit:mis ' +
  '(?<!m)ent:ens ert:ers (?<!n)et:es y[tz]:ys';

export const stemLovins = inTurn(
  firstOf([0, ENDINGS.map(([stem, endings]) => `(?<=${stem})(?:${endings.replaceAll(' ', '|')})`).join('|')]),
  firstOf([0, '([bdglmnprst])\\1', '$1']),
  firstOf(...RESPELLINGS.split(' ').map((rule): SuffixRule => [0, rule.split(':')[0], rule.split(':')[1]])),
);
