const nameOf = (statement) => statement.declaration.declarations[0].id.name;
const byName = (left, right) => (nameOf(left) < nameOf(right) ? -1 : 1);

/** An ESLint rule for a file of traits: they are in capitals, and in the order of their names. `--fix` sorts them. */
export const traitsAreNamedAndSorted = {
  meta: {
    type: 'layout',
    fixable: 'code',
    schema: [],
    messages: {
      style: 'Write the name of a trait in capitals, as in HAS_CSV_PROCESSOR.',
      order: '{{name}} belongs before {{other}}. "eslint --fix" sorts the file.',
    },
  },
  create: (context) => ({
    Program({ body }) {
      const { sourceCode } = context;
      const traits = body.filter(({ declaration }) => declaration?.type === 'VariableDeclaration');
      for (const node of traits)
        if (!/^[A-Z][A-Z0-9_]*$/.test(nameOf(node))) context.report({ node, messageId: 'style' });

      const sorted = traits.toSorted(byName);
      const at = traits.findIndex((node, index) => node !== sorted[index]);
      if (at < 0) return;
      const withComments = (node) => [(sourceCode.getCommentsBefore(node)[0] ?? node).range[0], node.range[1]];
      context.report({
        node: sorted[at],
        messageId: 'order',
        data: { name: nameOf(sorted[at]), other: nameOf(traits[at]) },
        fix: (fixer) =>
          traits.map((node, index) =>
            fixer.replaceTextRange(withComments(node), sourceCode.text.slice(...withComments(sorted[index]))),
          ),
      });
    },
  }),
};
