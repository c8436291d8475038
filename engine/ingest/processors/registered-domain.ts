import { parse } from 'tldts-icann';
import { illegalArgument } from '../../errors.js';
import { type ProcessorFactory, requireString } from '../processor.js';

/** Splits a host's name by the public suffixes that ICANN lists. */
export const registeredDomainProcessor: ProcessorFactory = (config) => {
  const [field, target] = [config.string('field'), config.string('target_field', '')];
  const ignoreMissing = config.boolean('ignore_missing', true);
  return (document) => {
    const value = ignoreMissing ? document.find(field) : document.get(field);
    const name = value === null ? '' : requireString(value, field);
    const { isIcann, domain, publicSuffix, subdomain } = parse(name, { extractHostname: false });
    if (!isIcann) {
      if (ignoreMissing) return;
      throw illegalArgument('unable to set domain information for document');
    }
    const parts = { domain: name, registered_domain: domain, top_level_domain: publicSuffix, subdomain };
    for (const [key, part] of Object.entries(parts)) if (part) document.set(target ? `${target}.${key}` : key, part);
  };
};
