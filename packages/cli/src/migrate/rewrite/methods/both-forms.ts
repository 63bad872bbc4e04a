// For a receiver that could be anything: a helper that calls a method and reads a property.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { lineEndOf } from '../../../text/encoding';
import { unusedName } from '../../analyse/syntax';
import type { Call, Member } from '../../read/parse';
import { endOf, startOf, textOf, type Source } from '../../read/source';
import { indentUnitOf, quoteOf } from '../style';

export class BothForms {
  /** The helpers to add, by method. True is one that stands in an optional chain. */
  private readonly added = new Map<string, boolean>();
  private readonly rewritten = new Set<t.Node>();

  /** @param localClass Gives the class that has the helpers. Without one, the file gets a copy. */
  constructor(
    private readonly source: Source,
    private readonly localClass: () => string | undefined,
  ) {}

  /** Turns `x.cause()` into `causeOf(x)`. Outer calls come first. */
  rewrite(call: NodePath<Call>, method: string): void {
    const callee = call.node.callee as Member;
    const name = this.nameOf(method, call.isOptionalCallExpression());
    const { edits, text } = this.source;
    // Parentheses around the receiver serve as those of the call, as in `return(x).cause()`.
    const [closing = ''] = /^(?:\s*\))*/.exec(text.slice(endOf(callee.object))) ?? [];
    const space = /\w/.test(text.charAt(startOf(call) - 1)) ? ' ' : '';
    edits.prependRight(startOf(call), closing ? space + name : `${name}(`);
    edits.update(endOf(callee.object) + closing.length, endOf(call), closing ? '' : ')');
    this.rewritten.add(callee);
    this.continueChain(call);
  }

  /** In `x?.cause().message`, a missing `x` skipped `.message` too. Parentheses would end that. */
  continueChain(call: NodePath<Call>): void {
    const { edits, text } = this.source;
    const { parent, key } = call.find((link) => !t.isTSNonNullExpression(link.parent)) as NodePath;
    const isNextLink = /^Optional/.test(parent.type) && (key === 'object' || key === 'callee');
    const next = endOf(call) + text.slice(endOf(call)).search(/[.[(]/);
    if (isNextLink && !(parent as Call).optional && !this.rewritten.has(parent))
      edits.appendRight(next, text.charAt(next) === '.' ? '?' : '?.');
  }

  /** Function declarations are hoisted, so at the end of the file they are in nobody's way. */
  addHelpers(): void {
    const { text, edits, isTypeScript, syntax } = this.source;
    // A source map's comment has to stay last.
    const end = /(?<=\n)\/\/# sourceMappingURL=.*\s*$/.exec(text)?.index ?? text.length;
    if (this.added.size > 0 && text.charAt(end - 1) !== '\n')
      edits.appendRight(end, lineEndOf(text));
    for (const [method, isOptional] of this.added) {
      const signature = isTypeScript
        ? `(err: any): any${method === 'errors' ? '[]' : ''}`
        : '(err)';
      const lines = [
        `// \`${method}\` is a method on legacy errors, and a property on native ones.`,
        `function ${unusedName(syntax.program, `${method}Of`)}${signature} {`,
        `${indentUnitOf(this.source)}return ${this.bodyOf(method, isOptional)};`,
        '}',
      ];
      edits.appendRight(end, ['', ...lines, ''].join(lineEndOf(text)));
    }
  }

  private bodyOf(method: string, isOptional: boolean): string {
    const quote = quoteOf(this.source);
    const property = `err${isOptional ? '?' : ''}.${method}`;
    const value = method === 'errors' ? `${property}${isOptional ? '?' : ''}.slice()` : property;
    return `typeof ${property} === ${quote}function${quote} ? err.${method}() : ${value}`;
  }

  private nameOf(method: string, isOptional: boolean): string {
    const { program } = this.source.syntax;
    const wanted = `${method}Of`;
    const owner = this.localClass();
    if (owner) return `${owner}.${wanted}`;
    const existing = program.scope.getBinding(wanted)?.path;
    if (existing && textOf(existing).includes(this.bodyOf(method, isOptional))) return wanted;
    this.added.set(method, isOptional || Boolean(this.added.get(method)));
    return unusedName(program, wanted);
  }
}
