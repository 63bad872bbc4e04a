import MagicString from 'magic-string';
import type * as t from '@babel/types';
import { lineEndOf, type Encoding } from '../../text/encoding';
import { analyseSyntax, isTypeScript, type Syntax } from './parse';

/** A file as the passes have left it so far. They edit by range, so all else stays as it was. */
export class Source {
  text: string;
  syntax: Syntax;
  readonly isTypeScript: boolean;
  readonly lineEnd: string;
  private pending: MagicString | undefined;

  /** @param isSelected Other files are only read, for what they say about the selected ones. */
  constructor(
    readonly path: string,
    readonly original: string,
    readonly encoding: Encoding,
    public isSelected: boolean,
  ) {
    this.text = original;
    this.syntax = analyseSyntax(path, original);
    this.isTypeScript = isTypeScript(path);
    this.lineEnd = lineEndOf(original);
  }

  /** The edits of the current pass, by offsets in `text`. */
  get edits(): MagicString {
    return (this.pending ??= new MagicString(this.text));
  }

  textOf(node: t.Node): string {
    return this.text.slice(startOf(node), endOf(node));
  }

  replace(node: t.Node, text: string): void {
    this.edits.update(startOf(node), endOf(node), text);
  }

  /** Makes the edits the text, which is parsed again. Returns whether there were any. */
  applyEdits(): boolean {
    const text = this.pending?.toString() ?? this.text;
    this.pending = undefined;
    if (text === this.text) return false;
    this.syntax = analyseSyntax(this.path, text);
    this.text = text;
    return true;
  }

  /** Gives up on the file: it goes back to its original text, and is not edited again. */
  abandon(): void {
    this.isSelected = false;
    this.text = this.original;
    this.syntax = analyseSyntax(this.path, this.original);
  }
}

export function startOf(node: t.Node | t.Comment): number {
  return node.start as number;
}

export function endOf(node: t.Node | t.Comment): number {
  return node.end as number;
}
