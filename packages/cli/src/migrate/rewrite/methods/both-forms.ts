// For a receiver that could be anything: a helper that calls a method and reads a property.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { indentUnitOf } from '../layout';
import type { Call, Member } from '../../read/parse';
import { endOf, startOf, type Source } from '../../read/source';
import { unusedName } from '../../analyse/syntax';

interface Helper {
  name: string;
  /** It is called in place of `x?.cause()`, so it must take a missing `x`. */
  isOptional: boolean;
}

export class BothForms {
  private readonly added = new Map<string, Helper>();
  private readonly rewritten = new Set<t.Node>();

  private owner: string | undefined;

  /** @param localClass Gives the class that has the helpers. Without one, the file gets a copy. */
  constructor(
    private readonly source: Source,
    private readonly localClass: () => string | undefined,
  ) {}

  /** Turns `x.cause()` into `causeOf(x)`, and returns whether it could. Outer calls come first. */
  rewrite(call: NodePath<Call>, method: string): boolean {
    const callee = call.node.callee as Member;
    const { object } = callee;
    if (t.isSuper(object) || t.isSequenceExpression(object)) return false;
    const isOptional = t.isOptionalMemberExpression(callee);
    const name = this.nameOf(method, isOptional);

    const { edits, text } = this.source;
    const start = startOf(call.node);
    const objectEnd =
      endOf(object) + (/^(?:\s*\))*/.exec(text.slice(endOf(object)))?.[0].length ?? 0);
    // Parentheses around the receiver serve as those of the call, as in `return(x).cause()`.
    const hasParentheses = objectEnd > endOf(object);
    const space = /\w/.test(text.charAt(start - 1)) ? ' ' : '';
    edits.prependRight(start, hasParentheses ? space + name : `${name}(`);
    edits.update(objectEnd, endOf(call.node), hasParentheses ? '' : ')');
    if (isOptional) this.continueOptionalChain(call);
    this.rewritten.add(callee);
    return true;
  }

  /** Function declarations are hoisted, so at the end of the file they are in nobody's way. */
  addHelpers(): void {
    if (this.added.size === 0) return;
    const { text, lineEnd, edits } = this.source;
    // A source map's comment has to stay last.
    const end = /(?<=\n)\/\/# sourceMappingURL=.*\s*$/.exec(text)?.index ?? text.length;
    const gap = text.charAt(end - 1) === '\n' ? lineEnd : lineEnd + lineEnd;
    const helpers = [...this.added].map(
      ([method, helper]) => this.linesOf(method, helper).join(lineEnd) + lineEnd,
    );
    edits.appendRight(end, gap + helpers.join(lineEnd));
  }

  // In `x?.cause().message`, a missing `x` skipped `.message` too.
  private continueOptionalChain({ parent, node, key }: NodePath<Call>): void {
    const isNextLink =
      (t.isOptionalMemberExpression(parent) && key === 'object') ||
      (t.isOptionalCallExpression(parent) && key === 'callee');
    if (!isNextLink || parent.optional || this.rewritten.has(parent)) return;
    const next = endOf(node) + this.source.text.slice(endOf(node)).search(/[.[(]/);
    this.source.edits.appendRight(next, this.source.text.charAt(next) === '.' ? '?' : '?.');
  }

  private linesOf(method: string, { name, isOptional }: Helper): string[] {
    const { quote } = this.source;
    const signature = this.source.isTypeScript
      ? `(err: any): ${method === 'errors' ? 'any[]' : 'any'}`
      : '(err)';
    const property = `err${isOptional ? '?' : ''}.${method}`;
    const value = method === 'errors' ? `${property}.slice()` : property;
    return [
      `// \`${method}\` is a method on legacy errors, and a property on native ones.`,
      `function ${name}${signature} {`,
      `${indentUnitOf(this.source)}return typeof ${property} === ${quote}function${quote} ? err.${method}() : ${value};`,
      '}',
    ];
  }

  private nameOf(method: string, isOptional: boolean): string {
    const { program } = this.source.syntax;
    const wanted = `${method}Of`;
    if ((this.owner ??= this.localClass())) return `${this.owner}.${wanted}`;
    const existing = program.scope.getBinding(wanted)?.path;
    const body = `? err.${method}() : err${isOptional ? '?' : ''}.${method}`;
    if (existing?.isFunctionDeclaration() && this.source.textOf(existing.node).includes(body))
      return wanted;

    const helper = this.added.get(method) ?? { name: unusedName(program, wanted), isOptional };
    helper.isOptional ||= isOptional;
    this.added.set(method, helper);
    return helper.name;
  }
}
