import type { Dialect } from '../../dialects/dialect.js';
import type { Trait } from '../../dialects/trait.js';
import {
  HAS_BYTES_PROCESSOR,
  HAS_COMMUNITY_ID_PROCESSOR,
  HAS_COPY_PROCESSOR,
  HAS_CSV_PROCESSOR,
  HAS_DISSECT_PROCESSOR,
  HAS_DROP_PROCESSOR,
  HAS_FINGERPRINT_PROCESSOR,
  HAS_HTML_STRIP_PROCESSOR,
  HAS_NETWORK_DIRECTION_PROCESSOR,
  HAS_PIPELINE_PROCESSOR,
  HAS_REGISTERED_DOMAIN_PROCESSOR,
  HAS_REMOVE_BY_PATTERN_PROCESSOR,
  HAS_REROUTE_PROCESSOR,
  HAS_TERMINATE_PROCESSOR,
  HAS_URI_PARTS_PROCESSOR,
  HAS_URLDECODE_PROCESSOR,
  LATER_LACKING_PROCESSORS,
  PROCESSORS_FOLLOW_ECS,
} from '../../dialects/traits/processors.js';
import { unsupported } from '../../errors.js';
import { trim } from '../../scripting/painless/library/strings.js';
import { type ProcessorFactory, textProcessor } from '../processor.js';
import { appendProcessor } from './append.js';
import { bytesProcessor } from './bytes.js';
import { communityIdProcessor } from './community-id.js';
import { convertProcessor } from './convert.js';
import { copyProcessor } from './copy.js';
import { csvProcessor } from './csv.js';
import { dateIndexNameProcessor } from './date-index-name.js';
import { dateProcessor } from './date.js';
import { dissectProcessor } from './dissect.js';
import { dotExpanderProcessor } from './dot-expander.js';
import { ecsCommunityIdProcessor } from './ecs-community-id.js';
import { ecsFingerprintProcessor } from './ecs-fingerprint.js';
import { failProcessor } from './fail.js';
import { fingerprintProcessor } from './fingerprint.js';
import { foreachProcessor } from './foreach.js';
import { grokProcessor } from './grok.js';
import { gsubProcessor } from './gsub.js';
import { htmlStripProcessor } from './html-strip.js';
import { joinProcessor } from './join.js';
import { jsonProcessor } from './json.js';
import { keyValueProcessor } from './kv.js';
import { networkDirectionProcessor } from './network-direction.js';
import { pipelineProcessor } from './pipeline.js';
import { registeredDomainProcessor } from './registered-domain.js';
import { removeByPatternProcessor } from './remove-by-pattern.js';
import { removeProcessor } from './remove.js';
import { renameProcessor } from './rename.js';
import { rerouteProcessor } from './reroute.js';
import { scriptProcessor } from './script.js';
import { setProcessor } from './set.js';
import { sortProcessor } from './sort.js';
import { splitProcessor } from './split.js';
import { uriPartsProcessor } from './uri-parts.js';
import { urlDecodeProcessor } from './urldecode.js';
import { userAgentProcessor } from './user-agent.js';

function byProduct(following: ProcessorFactory, other: ProcessorFactory): ProcessorFactory {
  return (config, setup) => (setup.node.dialect.get(PROCESSORS_FOLLOW_ECS) ? following : other)(config, setup);
}

const terminateProcessor: ProcessorFactory = () => (document) => {
  document.halt = 'terminate';
};

/** Each processor, and the eras that have it where not all do. */
export const PROCESSORS: ReadonlyMap<string, { create: ProcessorFactory; when?: Trait<boolean> }> = new Map(
  Object.entries<{ create: ProcessorFactory; when?: Trait<boolean> }>({
    append: { create: appendProcessor },
    bytes: { create: bytesProcessor, when: HAS_BYTES_PROCESSOR },
    community_id: {
      create: byProduct(ecsCommunityIdProcessor, communityIdProcessor),
      when: HAS_COMMUNITY_ID_PROCESSOR,
    },
    convert: { create: convertProcessor },
    copy: { create: copyProcessor, when: HAS_COPY_PROCESSOR },
    csv: { create: csvProcessor, when: HAS_CSV_PROCESSOR },
    date: { create: dateProcessor },
    date_index_name: { create: dateIndexNameProcessor },
    dissect: { create: dissectProcessor, when: HAS_DISSECT_PROCESSOR },
    dot_expander: { create: dotExpanderProcessor },
    drop: { create: () => () => 'drop', when: HAS_DROP_PROCESSOR },
    fail: { create: failProcessor },
    fingerprint: { create: byProduct(ecsFingerprintProcessor, fingerprintProcessor), when: HAS_FINGERPRINT_PROCESSOR },
    foreach: { create: foreachProcessor },
    grok: { create: grokProcessor },
    gsub: { create: gsubProcessor },
    html_strip: { create: htmlStripProcessor, when: HAS_HTML_STRIP_PROCESSOR },
    join: { create: joinProcessor },
    json: { create: jsonProcessor },
    kv: { create: keyValueProcessor },
    lowercase: { create: (config, { node }) => textProcessor(config, node, (text) => text.toLowerCase()) },
    network_direction: { create: networkDirectionProcessor, when: HAS_NETWORK_DIRECTION_PROCESSOR },
    pipeline: { create: pipelineProcessor, when: HAS_PIPELINE_PROCESSOR },
    registered_domain: { create: registeredDomainProcessor, when: HAS_REGISTERED_DOMAIN_PROCESSOR },
    remove: { create: removeProcessor },
    remove_by_pattern: { create: removeByPatternProcessor, when: HAS_REMOVE_BY_PATTERN_PROCESSOR },
    rename: { create: renameProcessor },
    reroute: { create: rerouteProcessor, when: HAS_REROUTE_PROCESSOR },
    script: { create: scriptProcessor },
    set: { create: setProcessor },
    sort: { create: sortProcessor },
    split: { create: splitProcessor },
    terminate: { create: terminateProcessor, when: HAS_TERMINATE_PROCESSOR },
    trim: { create: (config, { node }) => textProcessor(config, node, trim) },
    uppercase: { create: (config, { node }) => textProcessor(config, node, (text) => text.toUpperCase()) },
    uri_parts: { create: uriPartsProcessor, when: HAS_URI_PARTS_PROCESSOR },
    urldecode: { create: urlDecodeProcessor, when: HAS_URLDECODE_PROCESSOR },
    user_agent: { create: userAgentProcessor },
  }),
);

/** Processors that some real server has, with its plugins, and the engine lacks. */
const LACKING_PROCESSORS = new Set(
  (
    'acl_routing hierarchical_routing temporal_routing ' +
    'attachment circle community_id enrich fingerprint geoip inference ip2geo ml_inference ' +
    'set_security_user sparse_encoding text_chunking text_embedding text_image_embedding'
  ).split(' '),
);

export function processorNames(dialect: Dialect): string[] {
  return [...PROCESSORS].filter(([, { when }]) => !when || dialect.get(when)).map(([name]) => name);
}

export function findProcessor(type: string, dialect: Dialect): ProcessorFactory | undefined {
  if (processorNames(dialect).includes(type)) return PROCESSORS.get(type)?.create;
  if (LACKING_PROCESSORS.has(type) || dialect.get(LATER_LACKING_PROCESSORS).includes(type))
    throw unsupported(`the ingest processor [${type}]`);
  return undefined;
}
