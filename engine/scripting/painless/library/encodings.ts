import { randomUUID } from 'node:crypto';
import { HAS_RANDOM_UUIDS } from '../../../dialects/traits/scripting.js';
import { illegalArgument, unsupported } from '../../../errors.js';
import { decimalFormat } from '../../../java/decimal-format.js';
import { fromOutside } from '../../../node/outside.js';
import { BYTES_PER_ITEM, allocate } from '../../values/execution.js';
import { Opaque } from '../../values/objects.js';
import { Boxed, type Value, numberOf } from '../../values/value.js';
import { type GeneratedMember, defineClass } from './class-definition.js';
import { enumConstants, enumMembers } from './enum-members.js';

const LOCALES =
  'ROOT= ENGLISH=en US=en_US UK=en_GB CANADA=en_CA CANADA_FRENCH=fr_CA FRENCH=fr FRANCE=fr_FR GERMAN=de GERMANY=de_DE ' +
  'ITALIAN=it ITALY=it_IT JAPANESE=ja JAPAN=ja_JP KOREAN=ko KOREA=ko_KR CHINESE=zh CHINA=zh_CN TAIWAN=zh_TW';

export function decodeBase64(text: string, forUrls = false): Buffer {
  const illegal = (forUrls ? /[^\w=-]/ : /[^A-Za-z0-9+/=]/).exec(text)?.[0];
  if (illegal) throw illegalArgument(`Illegal base64 character ${illegal.charCodeAt(0).toString(16)}`);
  if (text.replaceAll('=', '').length % 4 === 1) throw illegalArgument('Last unit does not have enough valid bits');
  return Buffer.from(text, 'base64');
}

export function byteValues(bytes: Uint8Array): Value[] {
  allocate(4 * BYTES_PER_ITEM * bytes.length);
  return Array.from(bytes, (byte) => new Boxed('byte', (byte << 24) >> 24));
}

function named(className: string, text: string): Opaque<string> {
  return new Opaque(className, text, String);
}

function parseUuid(text: string): Opaque<string> {
  if (text.split('-').length !== 5) throw illegalArgument(`Invalid UUID string: ${text}`);
  if (!/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text))
    throw unsupported('a UUID in an unusual notation in Painless');
  return named('UUID', text.toLowerCase());
}

function locale(language: string, country?: string): Opaque<string> {
  return named('Locale', language.toLowerCase() + (country ? `_${country.toUpperCase()}` : ''));
}

export const ENCODING_CLASSES = [
  defineClass(
    'Base64',
    { in: 'java.util', lacks: 'getMimeDecoder getMimeEncoder' },
    {
      'static Base64.Decoder getDecoder()': () => new Opaque('Base64.Decoder', 'basic'),
      'static Base64.Decoder getUrlDecoder()': () => new Opaque('Base64.Decoder', 'url'),
      'static Base64.Encoder getEncoder()': () => new Opaque('Base64.Encoder', 'basic'),
      'static Base64.Encoder getUrlEncoder()': () => new Opaque('Base64.Encoder', 'url'),
    },
  ),
  defineClass(
    'Base64.Decoder',
    { in: 'java.util', lacks: 'decode' },
    {
      'byte[] decode(String)': (self, text) => byteValues(decodeBase64(text, self.content === 'url')),
    },
  ),
  defineClass(
    'Base64.Encoder',
    { in: 'java.util', lacks: 'encode withoutPadding' },
    {
      'String encodeToString(byte[])': (self, bytes) => {
        const text = Buffer.from(bytes.map((byte) => numberOf(byte) ?? 0)).toString('base64');
        return self.content === 'url' ? text.replaceAll('+', '-').replaceAll('/', '_') : text;
      },
    },
  ),
  defineClass(
    'UUID',
    {
      in: 'java.util',
      lacks:
        'new compareTo clockSequence getLeastSignificantBits getMostSignificantBits nameUUIDFromBytes node timestamp variant version',
      eras: { randomUUID: HAS_RANDOM_UUIDS },
    },
    {
      'static UUID randomUUID()': () => named('UUID', fromOutside(randomUUID())),
      'static UUID fromString(String)': parseUuid,
    },
  ),
  defineClass(
    'Locale',
    { in: 'java.util', lacksOthers: true },
    {
      'new(String)': locale,
      'new(String,String)': locale,
      'static Locale forLanguageTag(String)': (tag) =>
        /^[a-z]{2,8}(-|$)/i.test(tag) ? locale(tag.split('-')[0], tag.split('-')[1]) : locale(''),
      'String getLanguage()': (self) => self.content.split('_')[0],
      'String getCountry()': (self) => self.content.split('_')[1] ?? '',
    },
    () =>
      LOCALES.split(' ').map((entry): GeneratedMember => {
        const [name, tag] = entry.split('=');
        return [`static Locale ${name}`, () => named('Locale', tag)];
      }),
  ),
  defineClass(
    'Normalizer',
    { in: 'java.text' },
    {
      'static String normalize(CharSequence,Normalizer.Form)': (text, form) => text.normalize(form.name),
      'static boolean isNormalized(CharSequence,Normalizer.Form)': (text, form) => text.normalize(form.name) === text,
    },
  ),
  defineClass('Normalizer.Form', { in: 'java.text', extends: ['Enum'] }, {}, () =>
    enumMembers('Normalizer.Form', enumConstants('Normalizer.Form', 'NFD NFC NFKD NFKC')),
  ),
  defineClass(
    'DecimalFormat',
    { in: 'java.text', lacksOthers: true },
    {
      'new(String)': (pattern) => (decimalFormat(pattern), new Opaque('DecimalFormat', pattern)),
      'String format(Object)': (self, value) => {
        const number = numberOf(value);
        if (number === undefined) throw illegalArgument('Cannot format given Object as a Number');
        return decimalFormat(self.content).format(number);
      },
    },
  ),
];
