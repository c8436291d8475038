import { posix } from 'node:path';
import type { Inclusion } from '../includes.js';
import { type RegionSyntax, type Selection, byRangeList, byRegions } from '../line-selection.js';
import type { Attributes } from './attributes.js';

const INCLUDE = /^include(-tagged)?::(\S[^[]*)\[(.*)\]$/;
const TAGS: RegionSyntax = {
  pattern: /\b(?<edge>tag|end)::(?<name>\S+?)(?:\[\](?= |$)|$)/,
  opening: 'tag',
  describe: (name) => `tag::${name}[]`,
};
const RESOURCE = /^(?:[^@:$]+@)?(?:(?:([^:$]+):)?([^:$]*):)?(example|partial|attachment|page)\$(.+)$/;
const IN_MODULE = /^((?:.*\/)?modules)\/([^/]+)\/(?:pages|partials|examples)\//;

function selectionOf(attributes: string): Selection | undefined {
  const [, name, quoted, bare] = /\b(tags?|lines)=(?:"([^"]*)"|([^,]*))/.exec(attributes) ?? [];
  if (!name) return undefined;
  const list = quoted ?? bare;
  const names = list.split(/[;,]/).map((value) => value.trim());
  return name === 'lines' ? byRangeList(list, '..') : byRegions(names, TAGS);
}

/** Antora finds `module:example$name` by the layout of its folders. */
function resourcePlace(
  [, component, module, family, name]: string[],
  file: string,
): Pick<Inclusion, 'paths' | 'obstacle'> {
  const [, modules, ownModule] = IN_MODULE.exec(file) ?? [];
  const folder = `${family}s`;
  if (modules === undefined) {
    // The config may stand inside the module.
    const [, above] = /^(.*?)(?:^|\/)(?:pages|partials)\//.exec(file) ?? [];
    if (above !== undefined && module === undefined) return { paths: [posix.join(above, folder, name)] };
    return { paths: [], obstacle: `${family}$ needs Antora's folders, with the page below modules/NAME/pages.` };
  }
  const inModules = posix.join(module || (component ? 'ROOT' : ownModule), folder, name);
  const own = posix.join(modules, inModules);
  if (!component)
    return {
      paths: [
        name.startsWith('./')
          ? posix.join(modules, ownModule, folder, posix.dirname(file.replace(IN_MODULE, '')), name)
          : own,
      ],
    };
  const sibling = posix.join(modules, '../..', component, 'modules', inModules);
  return { paths: sibling.startsWith('..') ? [own] : [sibling, own] };
}

/** What a line includes, if it is a directive. `file` is the one that it stands in, and `page` the one being read. */
export function inclusionIn(text: string, file: string, page: string, attributes: Attributes): Inclusion | undefined {
  const [, isTagged, target, options] = INCLUDE.exec(text) ?? [];
  if (target === undefined) return undefined;
  const inclusion = {
    target,
    select: isTagged ? byRegions([options], TAGS) : selectionOf(attributes.resolve(options)),
    optional: /\bopt(ion)?s="?optional/.test(options),
  };
  const [, inPageFolder] = /^\{docdir\}\/(.*)$/.exec(target) ?? [];
  const name = attributes.resolve(inPageFolder ?? target.replace(/^\{(example|partial|attachment)sdir\}\//, '$1$$'));
  const [unknown] = /\{[\w-]+\}/.exec(name) ?? [];
  if (unknown) {
    const obstacle = `${unknown} has no value. Give it one under "substitutions" in docproof.yaml.`;
    return { ...inclusion, paths: [], obstacle };
  }
  if (/^\w+:\/\//.test(name)) return { ...inclusion, paths: [], obstacle: 'docproof fetches no page from a URL.' };
  const resource = RESOURCE.exec(name);
  if (resource) return { ...inclusion, ...resourcePlace(resource, file) };
  const folder = posix.dirname(inPageFolder === undefined ? file : page);
  return { ...inclusion, paths: [posix.isAbsolute(name) ? name : posix.join(folder, name)] };
}
