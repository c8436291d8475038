import { INGEST_DATES_IGNORE_ZONE } from '../../dialects/traits/ingest.js';
import { DATE_FLAVOUR } from '../../dialects/traits/mapping.js';
import { dateFormat } from '../../time/date-format.js';
import { parseTimeZone } from '../../time/zone.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';
import { readDate } from './date.js';

/** Sets `_index` to a date math name, which the write resolves. */
export const dateIndexNameProcessor: ProcessorFactory = (config, { node }) => {
  const flavour = node.dialect.get(DATE_FLAVOUR);
  const locale = config.string('locale', 'en');
  const zone = config.locating(() => parseTimeZone(config.string('timezone', 'UTC')));
  const formats = config.optionalStrings('date_formats') ?? [
    `yyyy-MM-dd'T'HH:mm:ss.SSS${flavour === 'joda' ? 'Z' : 'XX'}`,
  ];
  const readsOffset = formats.every((format) => /[XZ]$/.test(format) && format !== 'UNIX');
  const field = config.string('field');
  const prefix = textTemplate(config.string('index_name_prefix', ''), config);
  const rounding = textTemplate(config.string('date_rounding'), config);
  const nameFormat = textTemplate(config.string('index_name_format', 'yyyy-MM-dd'), config);
  return (document) => {
    const { millis } = readDate(String(document.get(field)), { formats, zone, locale }, node);
    const pattern = nameFormat(document);
    const date = dateFormat(pattern, { flavour, locale }).format(
      millis,
      node.dialect.get(INGEST_DATES_IGNORE_ZONE) && readsOffset ? undefined : zone,
    );
    document.set('_index', `<${prefix(document)}{${date}||/${rounding(document)}{${pattern}|${zone.id}}}>`);
  };
};
