import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import type { Flows } from '../flow/flows';
import type { Source } from '../sources/source';
import { isErrorName, lastNameOf, literalTextOf, memberName } from '../syntax';

export interface Dependence {
  source: Source;
  path: NodePath;
  what: string;
}

const CLASS_NAME = /\b[VW]Error\b/;
const OWN_FIELD = /^(?:jse_\w+|shortMessage)$/;

/** The first place where the project could tell a VError from a plain Error, if there is one. */
export function findDependence(flows: Flows): Dependence | undefined {
  for (const { origin, kind, member, source, path } of flows.uses) {
    if (origin.library.name !== 'verror') continue;
    const at = (what: string): Dependence => ({ source, path, what });
    const isConvertedClass = member === '' || member === 'WError';
    if (kind === 'class-test' && isConvertedClass) return at('tests for the class');
    if (kind === 'type' && isConvertedClass && !t.isTSTypeQuery(path.parent))
      return at('uses the class as a type');
    if (kind !== 'helper' || /^error(?:FromList|ForEach)$/.test(member)) continue;
    if (origin.entry !== 'native')
      return at("reads chains with the default entry, which stops at a plain Error's cause");
    const name = t.isCallExpression(path.parent)
      ? literalTextOf(path.parent.arguments[1])
      : undefined;
    if (name === 'Error') return at('looks for a cause named Error');
  }
  for (const source of flows.sources) {
    const found = findInSyntax(source);
    if (found) return found;
  }
  return undefined;
}

// By name alone, which also catches a class that came by a way that can't be followed.
function findInSyntax(source: Source): Dependence | undefined {
  const { instanceChecks, literals, members } = source.syntax;
  const test = instanceChecks.find(({ node }) => CLASS_NAME.test(lastNameOf(node.right) ?? ''));
  if (test) return { source, path: test, what: 'tests for the class' };

  const name = literals.find(
    ({ node, key }) =>
      key !== 'property' &&
      CLASS_NAME.test(
        t.isRegExpLiteral(node)
          ? node.pattern
          : t.isStringLiteral(node)
            ? node.value
            : node.value.raw,
      ),
  );
  if (name) return { source, path: name, what: "mentions the class's name" };

  const field = members.find(({ node, key }) => {
    const property = memberName(node) ?? '';
    const owner = lastNameOf(node.object) ?? '';
    return (
      OWN_FIELD.test(property) ||
      (property === 'info' && key !== 'callee' && isErrorName(owner) && !CLASS_NAME.test(owner))
    );
  });
  return field && { source, path: field, what: `reads \`${memberName(field.node)}\`` };
}
