/** The ways that site generators have to show a block, and the things that a block can stand in. */

/** Stores a file beside the page, and gives its name. */
export type Store = (text: string, extension?: string, folder?: string) => string;
export type BlockForm = (language: string, text: string, store: Store) => string;
export type Wrapper = (text: string, store: Store) => string;

export const indent = (text: string, prefix: string) => text.replace(/^(?=.)/gm, prefix);
const item = (marker: string, text: string) => marker + indent(text, ' '.repeat(marker.length)).slice(marker.length);
export const fence = (info: string, text: string, mark = '```') => `${mark}${info}\n${text}\n${mark}`;
const longerFence = (text: string) =>
  '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
const html = (text: string) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
const role = (language: string) => (language === 'console' ? 'CONSOLE' : 'TESTRESPONSE');
const marked =
  (comment: (marker: string) => string): BlockForm =>
  (language, text) =>
    `${fence('json', text)}\n${comment(role(language))}`;
const between = (before: string, text: string, after: string) =>
  `GET /not-this\n${before}\n${text}\n${after}\nGET /nor-this`;

export const MARKDOWN_BLOCKS: Record<string, BlockForm> = {
  'a fence': (language, text) => fence(language, text),
  tildes: (language, text) => fence(language, text, '~~~~'),
  'a space and capitals': (language, text) => fence(` ${language.toUpperCase()}`, text),
  'a title': (language, text) => fence(`${language} title="a b.json" hl_lines="2" showLineNumbers`, text),
  'highlighted lines': (language, text) => fence(`${language}{1,3-4}`, text),
  'line numbers': (language, text) => fence(`${language}:line-numbers=2 [Tab]`, text),
  "Hugo's options": (language, text) => fence(`${language} {linenos=table,hl_lines=[1]}`, text),
  'a comma': (language, text) => fence(`${language},ignore`, text),
  'an attribute list': (language, text) => fence(` { .copy .${language} title="x.y" }`, text),
  "Pandoc's attributes": (language, text) => fence(`{.numberLines .${language} startFrom="3"}`, text, '~~~'),
  "Quarto's braces": (language, text) => fence(`{${language}}`, text),
  'a lang option': (language, text) => fence(`{lang="${language}"}`, text),
  "kramdown's list below": (language, text) => `${fence('', text, '~~~')}\n{: .language-${language}}`,
  "kramdown's list above": (language, text) => `{: .language-${language}}\n${fence('', text, '~~~')}`,
  'code-block': (language, text) => fence(`{code-block} ${language}`, `:caption: A\n:linenos:\n\n${text}`),
  'code with YAML options': (language, text) => fence(`{code} ${language}`, `---\ncaption: A\n---\n${text}`),
  'a colon fence': (language, text) => fence(`{code-block} ${language}`, text, ':::'),
  'eval-rst': (language, text) =>
    fence('{eval-rst}', `.. code-block:: ${language}\n   :linenos:\n\n${indent(text, '   ')}`),
  "Liquid's highlight": (language, text) => `{% highlight ${language} linenos %}\n${text}\n{% endhighlight %}`,
  "Liquid's raw": (language, text) => fence(language, `{% raw %}\n${text}{% endraw %}`),
  'a capture that a fence shows': (language, text) =>
    `{% capture x %}\n${text}\n{% endcapture %}\n\n${fence(language, '{{ x | strip }}')}`,
  'a capture with a marker': (language, text) =>
    `{% capture a_rest %}\n${text}\n{% endcapture %}\n{% capture a_python %}\nclient.get()\n{% endcapture %}\n{% include code-block.html\n    rest=a_rest %}\n<!-- ${role(language)} -->`,
  "Hugo's highlight": (language, text) => `{{< highlight ${language} "linenos=table" >}}\n${text}\n{{< / highlight >}}`,
  "Docsy's tab": (language, text) => `{{< tab header="A" lang="${language}" >}}\n${text}\n{{< /tab >}}`,
  'pre and code': (language, text) => `<pre><code class="language-${language}">${html(text)}</code></pre>`,
  CodeBlock: (language, text) => `<CodeBlock language="${language}">\n{\`${text}\`}\n</CodeBlock>`,
  'a % marker': marked((marker) => `% ${marker}`),
  'an HTML comment': marked((marker) => `<!-- ${marker} -->`),
  'an HTML comment of three lines': marked((marker) => `<!--\n${marker}\n-->`),
  'an MDX comment': marked((marker) => `{/* ${marker} */}`),
  'a Liquid comment': marked((marker) => `{% include copy.html %}\n{%- comment -%} ${marker} {%- endcomment -%}`),
  'an inline Liquid comment': marked((marker) => `{% # ${marker} %}`),
  'a Jinja comment': marked((marker) => `{# ${marker} #}`),
  'a link definition': marked((marker) => `\n[//]: # (${marker})`),
  'a snippet': (language, text, store) => fence(language, `--8<-- "${store(text)}"`),
  'a section of a snippet': (language, text, store) =>
    fence(language, `--8<-- "${store(between('# --8<-- [start:a]', text, '# --8<-- [end:a]'))}:a"`),
  'lines of a snippet': (language, text, store) =>
    fence(language, `--8<--\n${store(`no\n${text}`)}:2\n;skipped\n--8<--`),
  "Jekyll's include in a fence": (language, text, store) =>
    fence(language, `{% include ${store(text, 'inc', '_includes/')} %}`),
  "mdBook's include": (language, text, store) =>
    fence(language, `{{#include ${store(between('# ANCHOR: a', text, '# ANCHOR_END: a'))}:a}}`),
  literalinclude: (language, text, store) =>
    fence(
      `{literalinclude} ${store(between('# from', text, '# to'))}`,
      `:language: ${language}\n:start-after: "# from"\n:end-before: "# to"`,
    ),
  "VitePress' import": (language, text, store) =>
    `<<< @/${store(between('// #region a', text, '// #endregion a'))}#a{1,2 ${language}} [Tab]`,
  'a file option': (language, text, store) => `\`\`\`${language} file=./${store(`no\n${text}`)}#L2-\n\`\`\``,
  "Pandoc's include": (language, text, store) =>
    `\`\`\`{.${language} include="${store(`no\n${text}`)}" startLine=2}\n\`\`\``,
  "Docsy's readfile": (language, text, store) =>
    `{{< readfile file="${store(text)}" code="true" lang="${language}" >}}`,
  'an import': (language, text, store) =>
    `import Text from '!!raw-loader!./${store(text)}';\n\n<CodeBlock language="${language}">{Text}</CodeBlock>`,
};

export const MARKDOWN_WRAPPERS: Record<string, Wrapper> = {
  'a quote': (text) => `> [!NOTE]\n${text.replace(/^/gm, '> ')}`,
  'a list': (text) => `- Step\n\n${indent(text, '  ')}`,
  "a list's first line": (text) => item('10. ', text),
  'a list indented by a tab': (text) => `1.\tStep\n\n${indent(text, '\t')}`,
  'a list with a lazy line': (text) => `1.  Step\ngoes on\n\n${indent(text, '    ')}`,
  'a definition': (text) => `Term\n\n${item(':   ', text)}`,
  'a footnote': (text) => `[^a]: Note\n\n${indent(text, '    ')}`,
  "MkDocs' tab": (text) => `=== "Console"\n\n${indent(text, '    ')}`,
  "MkDocs' admonition": (text) => `???+ note "Title"\n${indent(`Text.\n\n${text}`, '    ')}`,
  "MkDocs' block": (text) => `/// tab | Console\n${text}\n///`,
  'a colon container': (text) => `::::{tab-item} A\n${text}\n::::`,
  "VitePress' group": (text) => `::: code-group\n\n${text}\n\n:::`,
  "MyST's note": (text) => fence('{note}', `:class: tip\n\n${text}`, longerFence(text)),
  'mdx-code-block': (text) => fence('mdx-code-block', text, longerFence(text)),
  details: (text) => `<details markdown="block">\n  <summary>More</summary>\n\n${text}\n\n</details>`,
  'JSX tabs': (text) => `<Tabs>\n  <TabItem value="a">\n${indent(text, '    ')}\n  </TabItem>\n</Tabs>`,
  "Hugo's shortcode": (text) => `{{% alert title="A" %}}\n${indent(text, '    ')}\n{{% /alert %}}`,
  "Liquid's if": (text) => `{% if site.x %}\n${text}\n{% endif %}`,
  'an included snippet': (text, store) => `--8<-- "${store(text)}"`,
  "MyST's include": (text, store) => `\`\`\`{include} ${store(text)}\n\`\`\``,
  "VitePress' include": (text, store) => `<!--@include: ./${store(text)}-->`,
  include_relative: (text, store) => `{% include_relative ${store(text)} %}`,
  "Hugo's include": (text, store) => `{{% include "${store(text)}" %}}`,
  'markdown-include': (text, store) => `{!${store(text)}!}`,
};

const listing = (attributes: string, text: string, mark = '----') => `[${attributes}]\n${mark}\n${text}\n${mark}`;

export const ASCIIDOC_BLOCKS: Record<string, BlockForm> = {
  'a listing': (language, text) => listing(`source,${language}`, text),
  'no style': (language, text) => listing(`,${language}`, text),
  'quotes and a role': (language, text) => listing(`"source.wide", "${language}", subs="+quotes"`, text),
  'a named language': (language, text) => listing(`source,language=${language}`, text),
  'an option': (language, text) => listing(`source%nowrap,${language},linenums`, text),
  'a literal block': (language, text) => listing(`source,${language}`, text, '....'),
  'a fence': (language, text) => fence(language, text),
  'a title between': (language, text) => `[source,${language}]\n.Title\n----\n${text}\n----`,
  'a default language': (language, text) => `:source-language: ${language}\n\n${listing('source', text)}`,
  'a marker': (language, text) => `${listing('source,js', text)}\n// ${role(language)}`,
  'a guarded attribute list': (language, text) => `ifdef::x[[source,${language}]]\n----\n${text}\n----`,
  'a conditional inside': (language, text) => listing(`source,${language}`, `ifdef::x[]\n${text}\nendif::[]`),
  'a branch that the page rules out': (language, text) =>
    `:old!:\n\n${listing(`source,${language}`, `ifdef::old[]\nno\nendif::old[]\n${text}`)}`,
  'an include inside': (language, text, store) => listing(`source,${language}`, `include::${store(text)}[]`),
  'tags of an include': (language, text, store) =>
    listing(
      `source,${language}`,
      `include::${store(between('# tag::a[]', `${text}\n# tag::b[]\nno\n# end::b[]`, '# end::a[]'))}[tags=a;!b]`,
    ),
  'an include that includes': (language, text, store) =>
    `:here: .\n\n${listing(`source,${language}`, `include::{here}/${store(`include::${store(text)}[]`)}[]`)}`,
};

const inTable = (separator: string, text: string) =>
  `${separator}===\n${separator}One a${separator}${text}\n${separator}===`;

export const ASCIIDOC_WRAPPERS: Record<string, Wrapper> = {
  'a list': (text) => `. Step\n+\n${text}`,
  'an admonition': (text) => `[NOTE]\n====\n${text}\n====`,
  'a sidebar': (text) => `****\n${text}\n****`,
  tabs: (text) => `[tabs]\n======\nConsole::\n+\n--\n${text}\n--\n======`,
  'a conditional': (text) => `ifeval::["{state}"=="released"]\n${text}\nendif::[]`,
  'a table cell': (text) => inTable(text.includes('|===') ? '!' : '|', text.startsWith('[') ? text : `\n${text}`),
  'an include': (text, store) => `include::${store(text)}[]`,
};
