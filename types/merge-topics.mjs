// Reading any member of a matrix of a new shape makes the compiler instantiate every base interface of Matrix. The source
// has one for each topic, so the built declarations get their members in a single one, `MatrixMembers`.
import ts from 'typescript';

const MERGED = 'MatrixMembers';

/** A member's name as a type. */
const keyOf = ({ name }) =>
  ts.isComputedPropertyName(name) ? `typeof ${name.expression.getText()}` : `'${name.text}'`;

const namesOf = (typeParameters = []) => typeParameters.map(({ name }) => name.text);

/** The declarations with the bases of `MatrixMembers` moved into it. Each base is left as a selection of its members. */
export function mergeTopics(text) {
  const source = ts.createSourceFile('types.d.ts', text, ts.ScriptTarget.Latest, true);
  const interfaces = new Map(source.statements.filter(ts.isInterfaceDeclaration).map((node) => [node.name.text, node]));
  const merged = interfaces.get(MERGED);
  if (!merged) return text;

  const [bases] = merged.heritageClauses;
  const topics = bases.types.map(({ expression, typeArguments = [] }) => {
    const topic = interfaces.get(expression.text);
    if (String(namesOf(topic.typeParameters)) === String(typeArguments.map((argument) => argument.getText())))
      return topic;
    throw new Error(`${expression.text} must name its type parameters as ${MERGED} does`);
  });
  const membersOf = ({ members }) => text.slice(members.pos, members.end);
  const selection = (topic) => {
    const own = namesOf(topic.typeParameters);
    const typeArguments = merged.typeParameters.map(({ name, constraint }) =>
      (own.includes(name.text) ? name : constraint).getText(),
    );
    return `extends Pick<${MERGED}<${typeArguments.join(', ')}>, ${[...new Set(topic.members.map(keyOf))].join(' | ')}> {}`;
  };
  const edits = [
    { start: bases.getStart(), end: merged.end, text: `{${[merged, ...topics].map(membersOf).join('')}\n}` },
    ...topics.map((topic) => ({ start: topic.members.pos - 1, end: topic.end, text: selection(topic) })),
  ];
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
