// Whether expressions may be evaluated twice, or in another order.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { calleeName } from '../syntax';

const READS = /Literal$|^(?:Identifier|TemplateElement|PrivateName|TS\w+)$/;
const COMBINES = /^(?:This|(?:Optional)?Member|Binary|Logical|Conditional|Unary)Expression$/;
const MAKES = /^(?:(?:Object|Array)Expression|ObjectProperty|SpreadElement)$/;
const CALLS = /^(?:Optional)?CallExpression$/;
const ALWAYS_EVALUATES =
  /^(?:(?:Call|New|Await)Expression|VariableDeclarat(?:or|ion)|(?:Expression|Return|Throw)Statement)$/;
const HARMLESS_CALL =
  /^(?:stringify|String|Number|inspect|toString|toFixed|toISOString|to(?:Upper|Lower)Case|join|trim|slice|keys|values|basename|dirname|now)$/;

export class Effects {
  /** @param properties The calls of `cause()` and `errors()` that count as reads, since they become properties. */
  constructor(private readonly properties: ReadonlySet<t.Node> = new Set()) {}

  /** Whether evaluating it has no effect and makes nothing new, getters aside. */
  isPure(node: t.Node): boolean {
    return holdsThroughout(node, (part) => this.onlyReads(part));
  }

  /** Making an object is no effect, and neither is a call of a well-known function that only reads. */
  hasEffect({ node }: NodePath): boolean {
    const isHarmless = (part: t.Node): boolean =>
      MAKES.test(part.type) || (CALLS.test(part.type) && HARMLESS_CALL.test(calleeName(part)));
    return !holdsThroughout(node, (part) => this.onlyReads(part) || isHarmless(part));
  }

  /** The statement around `path`, if that always evaluates it, and does nothing but read before it. */
  statementThatStartsWith(path: NodePath): NodePath | undefined {
    const { parentPath: above, listKey, key, inList } = path;
    if (!above || !ALWAYS_EVALUATES.test(above.type) || key === 'id') return undefined;
    const earlier = inList ? path.getAllPrevSiblings().map(({ node }) => node) : [];
    if (listKey === 'arguments') earlier.push((above.node as t.CallExpression).callee);
    if (!earlier.every((node) => this.isPure(node))) return undefined;
    if (!above.isStatement()) return this.statementThatStartsWith(above);
    return /^(?:init|left|declaration)$/.test(String(above.key)) ? undefined : above;
  }

  private onlyReads(node: t.Node): boolean {
    if (t.isUnaryExpression(node, { operator: 'delete' })) return false;
    return this.properties.has(node) || READS.test(node.type) || COMBINES.test(node.type);
  }
}

function holdsThroughout(node: t.Node, holds: (part: t.Node) => boolean): boolean {
  let all = true;
  t.traverseFast(node, (part) => {
    all &&= holds(part);
  });
  return all;
}
