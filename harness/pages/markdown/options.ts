/** The options of a fence, a directive or a tag, by their names in lower case. */
export type Options = Map<string, string>;

const MAX_LENGTH = 2000;
const OPTION = /(?<![\w-])([\w-]+)\s*=\s*(?:\{?"([^"]*)"|\{?'([^']*)'|\{([^}]*)\}|([^\s,}]+))/g;

export function parseOptions(text: string): Options {
  return new Map(
    [...text.slice(0, MAX_LENGTH).matchAll(OPTION)].map(([, name, double, single, braced, bare]) => [
      name.toLowerCase(),
      double ?? single ?? braced ?? bare,
    ]),
  );
}

/** Of the classes of an attribute list, the one that names the language. */
export function languageAmong(classes: readonly string[]): string | undefined {
  const named = classes.find((name) => /^lang(uage)?-/.test(name))?.replace(/^lang(uage)?-/, '');
  return (named ?? classes.find((name) => /^console\b/i.test(name)) ?? classes[0])?.toLowerCase();
}

/** The classes in `{.console .copy}` and in kramdown's `{: .language-console}`. */
export function classesIn(attributeList: string): string[] {
  return [...attributeList.replace(/"[^"]*"/g, '').matchAll(/(?<=[\s{:])\.([\w-]+)/g)].map(([, name]) => name);
}
