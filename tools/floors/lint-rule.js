import { posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { floorOf } from './floors.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** An ESLint rule that refuses an import from a higher floor, of types too, and a file that is on no floor. */
export const noUpwardImport = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object' }],
    messages: {
      upward: 'The floor "{{own}}" may not import {{target}}, which is on the higher floor "{{other}}".',
      homeless: 'This file is on no floor. Add its folder to tools/floors/floors.js.',
    },
  },
  create(context) {
    const [floors] = context.options;
    const file = relative(ROOT, context.filename).split(sep).join('/');
    const own = floorOf(file, floors);
    if (own.building === undefined) return {};
    if (own.level === undefined) return { Program: (node) => context.report({ node, messageId: 'homeless' }) };

    const check = (node) => {
      const specifier = (node.source ?? node.argument?.literal)?.value;
      if (typeof specifier !== 'string' || !specifier.startsWith('.')) return;
      const target = posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts');
      const other = floorOf(target, floors);
      if (other.building === own.building && other.level > own.level)
        context.report({ node, messageId: 'upward', data: { own: own.name, other: other.name, target } });
    };
    return { 'ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType': check };
  },
};
