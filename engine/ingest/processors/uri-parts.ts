import { illegalArgument } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import { fromJson } from '../../scripting/values/conversions.js';
import { type ProcessorFactory, fieldInput, requireString } from '../processor.js';

const URI = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const AUTHORITY = /^(?:(.*)@)?(\[.*\]|[^:]*)(?::(\d*))?$/s;
/** Java's `URI` refuses these. Its `URL` then takes the text as it stands, if it knows the scheme. */
const NOT_IN_URI = /[\s"<>\\^`{|}]|%(?![\da-f]{2})/i;
const URL_SCHEMES = ['http', 'https', 'ftp', 'file', 'jar', 'mailto'];

function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

function partsOfUri(text: string): JsonObject {
  const [, scheme, authority = '', rawPath, query, fragment]: (string | undefined)[] = URI.exec(text) ?? [];
  const isUri = !NOT_IN_URI.test(text);
  if (!isUri && !URL_SCHEMES.includes(scheme?.toLowerCase() ?? ''))
    throw illegalArgument(`unable to parse URI [${text}]`);
  const read = (part: string | undefined): string | undefined => (part !== undefined && isUri ? decode(part) : part);
  const [, rawUser, host, port]: (string | undefined)[] = AUTHORITY.exec(authority) ?? [];
  const isOpaque = scheme !== undefined && text[scheme.length + 1] !== '/';
  const [path, user] = [isOpaque ? undefined : read(rawPath), read(rawUser)];
  const [, username, password] = /^([^:]*):(.*)$/s.exec(user ?? '') ?? [];
  return {
    scheme: scheme ?? null,
    domain: host || null,
    port: port ? Number(port) : undefined,
    path,
    extension: /\.([^./]*)$/.exec(path ?? '')?.[1],
    query: isOpaque ? undefined : read(query),
    fragment: read(fragment),
    user_info: user,
    username,
    password,
  };
}

export const uriPartsProcessor: ProcessorFactory = (config) => {
  const input = fieldInput(config, 'cannot extract URI parts.');
  const target = config.string('target_field', 'url');
  const [keepsOriginal, removes] = [config.boolean('keep_original', true), config.boolean('remove_if_successful')];
  return (document) => {
    const value = input.read(document);
    if (value === undefined) return;
    const text = requireString(value, input.field);
    const parts = { ...partsOfUri(text), original: keepsOriginal ? text : undefined };
    if (removes && target !== input.field) document.remove(input.field);
    document.set(target, fromJson(parts));
  };
};
