import MagicString from 'magic-string';
import type * as t from '@babel/types';
import { lineEndOf, type Encoding } from '../../text/encoding';
import { escapeString } from '../../text/escape';
import { analyseSyntax, isTypeScript, parseFile, type Syntax } from './parse';

const EXCERPT_LENGTH = 70;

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

  /** The code of a node, with the edits that this pass has made inside it. */
  codeOf(node: t.Node): string {
    return this.codeBetween(startOf(node), endOf(node));
  }

  codeBetween(start: number, end: number): string {
    return start < end ? (this.pending ?? this.text).slice(start, end) : '';
  }

  hasCommentIn(start: number, end: number): boolean {
    return this.syntax.comments.some(
      (comment) => startOf(comment) >= start && endOf(comment) <= end,
    );
  }

  excerptOf(node: t.Node): string {
    return excerptOf(this.textOf(node));
  }

  get usesImports(): boolean {
    return this.isTypeScript || this.syntax.program.node.sourceType === 'module';
  }

  /** The quote of the file's first string. */
  get quote(): string {
    const first = [...this.syntax.specifiers, ...this.syntax.literals].find((path) =>
      path.isStringLiteral(),
    );
    return first ? this.textOf(first.node).charAt(0) : "'";
  }

  /** Whether it writes `{a}` more often than `{ a }`. */
  get hasTightBraces(): boolean {
    // Comments don't count, because the types in them are always tight.
    const code = this.text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
    const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
    return count(/[ (]\{\w+[:,}]/g) > count(/[ (]\{ \w+[:, ]/g);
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
    this.edits.update(startOf(node) + 1, endOf(node) - 1, escapeString(specifier));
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
    this.text = this.pending?.toString() ?? this.text;
    this.pending = undefined;
    this.isSyntaxStale = false;
    return this.text !== before;
  }
}

/** The start of some code, on one line. */
export function excerptOf(code: string): string {
  const line = code.replace(/\s+/g, ' ');
  return line.length > EXCERPT_LENGTH ? `${line.slice(0, EXCERPT_LENGTH - 1)}…` : line;
}

export function startOf(node: t.Node | t.Comment): number {
  return node.start as number;
}

export function endOf(node: t.Node | t.Comment): number {
  return node.end as number;
}
