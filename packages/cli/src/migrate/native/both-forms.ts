// For a receiver that could be anything: a helper that calls a method and reads a property.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { indentUnitOf, quoteOf } from '../layout';
import type { Call, Member } from '../sources/parse';
import { endOf, startOf, type Source } from '../sources/source';
import { unusedName } from '../syntax';

export class BothForms {
  private readonly added = new Map<string, string>();

  constructor(private readonly source: Source) {}

  /** Turns `x.cause()` into `causeOf(x)`, and returns whether it could. */
  rewrite(call: NodePath<Call>, method: string): boolean {
    const { object } = call.node.callee as Member;
    const { edits, text } = this.source;
    // `a?.b.cause()` skips the call for a missing `a`, which a call around it can't.
    if (
      t.isOptionalMemberExpression(call.node.callee) ||
      t.isSuper(object) ||
      t.isSequenceExpression(object)
    )
      return false;

    const hasParentheses = object.extra?.parenthesized === true;
    const objectEnd =
      endOf(object) + (/^(?:\s*\))*/.exec(text.slice(endOf(object)))?.[0].length ?? 0);
    const name = this.nameOf(method);
    edits.prependRight(
      startOf(call.node),
      hasParentheses
        ? /\w/.test(text.charAt(startOf(call.node) - 1))
          ? ` ${name}`
          : name
        : `${name}(`,
    );
    edits.update(objectEnd, endOf(call.node), hasParentheses ? '' : ')');
    return true;
  }

  /** Function declarations are hoisted, so at the end of the file they are in nobody's way. */
  addHelpers(): void {
    const { text, lineEnd, isTypeScript } = this.source;
    const quote = quoteOf(this.source);
    for (const [method, name] of this.added) {
      const signature = isTypeScript
        ? `(err: any): ${method === 'errors' ? 'any[]' : 'any'}`
        : '(err)';
      const property = method === 'errors' ? 'err.errors.slice()' : 'err.cause';
      const lines = [
        ...(text.endsWith('\n') ? [''] : ['', '']),
        `// \`${method}\` is a method on legacy errors, and a property on native ones.`,
        `function ${name}${signature} {`,
        `${indentUnitOf(this.source)}return typeof err.${method} === ${quote}function${quote} ? err.${method}() : ${property};`,
        '}',
        '',
      ];
      this.source.edits.append(lines.join(lineEnd));
    }
  }

  private nameOf(method: string): string {
    const { program } = this.source.syntax;
    const wanted = `${method}Of`;
    const existing = program.scope.getBinding(wanted)?.path;
    const isOurs =
      existing?.isFunctionDeclaration() &&
      this.source.textOf(existing.node).includes(`? err.${method}() : err.${method}`);
    if (isOurs) return wanted;
    if (!this.added.has(method)) this.added.set(method, unusedName(program, wanted));
    return this.added.get(method) as string;
  }
}

/** Whether `member` is part of `typeof x.cause === 'function' ? x.cause() : x.cause`, or its `if`. */
export function isBothForms(source: Source, member: NodePath<Member>): boolean {
  const text = source.textOf(member.node);
  const choice = member.findParent((above) => {
    if (!above.isConditionalExpression() && !above.isIfStatement()) return false;
    return source.textOf(above.node.test).replaceAll(/[\s(]/g, '').includes(`typeof${text}`);
  });
  const { consequent, alternate } = (choice?.node ?? {}) as Partial<
    t.ConditionalExpression | t.IfStatement
  >;
  return (
    Boolean(consequent && alternate) &&
    [consequent, alternate].every((branch) => source.textOf(branch as t.Node).includes(text))
  );
}
