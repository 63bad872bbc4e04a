import MagicString from 'magic-string';
import type * as t from '@babel/types';
import { lineEndOf, type Encoding } from '../../text/encoding';
import { analyseSyntax, isTypeScript, parseFile, type Syntax } from './parse';

/** A file as the passes have left it so far. They edit by range, so all else stays as it was. */
export class Source {
  text: string;
  syntax: Syntax;
  readonly isTypeScript: boolean;
  readonly lineEnd: string;
  /** Stays true for a file that is abandoned, whose sites still count. */
  readonly wasSelected: boolean;
  private pending: MagicString | undefined;
  private isSyntaxStale = false;

  /** @param isSelected Other files are only read, for what they say about the selected ones. */
  constructor(
    readonly path: string,
    readonly original: string,
    readonly encoding: Encoding,
    public isSelected: boolean,
  ) {
    this.wasSelected = isSelected;
    this.text = original;
    this.syntax = analyseSyntax(path, original);
    this.isTypeScript = isTypeScript(path);
    this.lineEnd = lineEndOf(original);
  }

  /** The edits of the current pass, by offsets in `text`. */
  get edits(): MagicString {
    this.isSyntaxStale = true;
    return (this.pending ??= new MagicString(this.text));
  }

  textOf(node: t.Node): string {
    return this.text.slice(startOf(node), endOf(node));
  }

  replace(node: t.Node, text: string): void {
    this.edits.update(startOf(node), endOf(node), text);
  }

  /**
   * Changes the module that a string names. Nearly every file needs this, and analysing one again
   * is most of what a run costs, so the tree is corrected in place and the edit waits.
   */
  setSpecifier(node: t.Node, specifier: string): void {
    const wasStale = this.isSyntaxStale;
    this.edits.update(startOf(node) + 1, endOf(node) - 1, specifier);
    if (node.type !== 'StringLiteral') return;
    node.value = specifier;
    this.isSyntaxStale = wasStale;
  }

  /** Makes the edits the text, and analyses that, if the next pass needs it. Returns whether it did. */
  applyEdits(): boolean {
    if (!this.isSyntaxStale || !this.takeEdits()) return false;
    this.syntax = analyseSyntax(this.path, this.text);
    return true;
  }

  /** Applies the edits that still wait. Like `applyEdits`, it throws if the result doesn't parse. */
  finish(): void {
    if (this.takeEdits()) parseFile(this.path, this.text);
  }

  /** Gives up on the file: it goes back to its original text, and is not edited again. */
  abandon(): void {
    this.isSelected = false;
    this.text = this.original;
    this.syntax = analyseSyntax(this.path, this.original);
  }

  private takeEdits(): boolean {
    const before = this.text;
    this.text = this.pending?.toString() ?? before;
    this.pending = undefined;
    this.isSyntaxStale = false;
    return this.text !== before;
  }
}

export function startOf(node: t.Node | t.Comment): number {
  return node.start as number;
}

export function endOf(node: t.Node | t.Comment): number {
  return node.end as number;
}
