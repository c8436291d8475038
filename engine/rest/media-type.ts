export type Format = 'json' | 'yaml' | 'cbor' | 'smile';

const FORMATS: readonly Format[] = ['json', 'yaml', 'cbor', 'smile'];

/** `application/json; charset=UTF-8` without its parameters. */
export function essenceOf(mediaType: string): string {
  return mediaType.split(';')[0].trim().toLowerCase();
}

export function formatOfMediaType(mediaType: string): Format | undefined {
  const essence = essenceOf(mediaType);
  return essence === 'application/*' ? 'json' : FORMATS.find((format) => essence === `application/${format}`);
}

/** The format that a request asks for: by the `format` parameter, else by `Accept`. */
export function requestedFormat(
  params: ReadonlyMap<string, string>,
  headers: ReadonlyMap<string, string>,
): Format | undefined {
  const wish = params.get('format') ?? headers.get('accept');
  // A list of media types asks for none of them.
  if (wish === undefined || (!params.has('format') && /compatible-with.*,/.test(wish))) return undefined;
  return FORMATS.find((format) => format === wish.toLowerCase()) ?? formatOfMediaType(wish);
}
