// A method that is taken off its error, as in `const { cause } = err`, and then called or tested.
// The codemod has no rewrite for that.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { childOf } from '../../read/parse';
import type { Source } from '../../read/source';
import { bindingOf, isMember, nameOf, unwrap } from '../syntax';
import type { Flows } from '../uses/flows';
import { conditionAround, functionTestOf, isTakenOff } from './guards';
import { isCalled, isOwner, methodOf, METHODS, type Method } from './methods';

export interface Alias {
  /** The variable, where it is declared. */
  path: NodePath;
  method: Method;
  source: Source;
}

export function findAliases(flows: Flows): Alias[] {
  const methods = METHODS.filter((method) => flows.uses.some((use) => isOwner(use, method)));
  const aliases: Alias[] = [];
  for (const source of flows.sources) {
    const add = (path: NodePath, name: string | undefined): void => {
      const method = methods.find((one) => one === name);
      // `const { cause } = VError` takes a helper.
      const binding = bindingOf(path);
      if (!method || !binding || flows.of(source).bindings.has(binding)) return;
      if (needsFunction(binding.referencePaths)) aliases.push({ path, method, source });
    };
    if (!methods.some((method) => source.text.includes(method))) continue;
    source.syntax.program.traverse({
      VariableDeclarator(declarator) {
        const value = declarator.node.init && unwrap(childOf(declarator, 'init'));
        if (isMember(value)) add(declarator.get('id'), methodOf(value));
      },
      ObjectProperty(property) {
        const { key, computed } = property.node;
        if (t.isObjectPattern(property.parent)) add(property.get('value'), nameOf(key, computed));
      },
    });
  }
  return aliases;
}

/** Code that tests for a function and also uses the value as it is takes both forms already. */
function needsFunction(references: NodePath[]): boolean {
  const isTest = (reference: NodePath): boolean => functionTestOf(reference) !== undefined;
  const isCall = (reference: NodePath): boolean => isCalled(reference) || isTakenOff(reference);
  const isValue = (reference: NodePath): boolean =>
    !isTest(reference) && !isCall(reference) && !conditionAround(reference);
  return references.some(isTest) ? !references.some(isValue) : references.some(isCall);
}
