import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import MagicString from 'magic-string';
import type ts from 'typescript';
import type { Workspace } from '../../project/project';
import { analyseSyntax, isTypeScript, type Syntax } from './parse';
import type { ProjectFiles } from './project-files';

const sourcesByProgram = new WeakMap<t.Node, Source>();

/** A parsed file. It is edited by range, so all else stays as it was. */
export class Source {
  readonly syntax: Syntax;
  readonly edits: MagicString;
  readonly isTypeScript: boolean;
  /** Other files are only read, for what they say about the selected ones. */
  readonly isSelected: boolean;
  readonly package: Workspace;
  /** Those of the nearest tsconfig.json. */
  readonly options: ts.CompilerOptions;

  constructor(
    readonly project: ProjectFiles,
    readonly path: string,
    readonly text: string,
  ) {
    this.syntax = analyseSyntax(path, text);
    this.edits = new MagicString(text);
    this.isTypeScript = isTypeScript(path);
    this.isSelected = project.isSelected(path);
    this.package = project.packageOf(path);
    this.options = project.configs.of(path)?.options ?? {};
    sourcesByProgram.set(this.syntax.program.node, this);
  }

  /** Whether its text is no longer that on disk. */
  get isEdited(): boolean {
    return this.text !== this.project.texts.get(this.path);
  }

  hasCommentIn(start: number, end: number): boolean {
    return this.syntax.comments.some((note) => startOf(note) >= start && endOf(note) <= end);
  }
}

export function sourceOf({ scope }: NodePath): Source {
  return sourcesByProgram.get(scope.getProgramParent().block) as Source;
}

export function textOf(path: NodePath): string {
  return sourceOf(path).text.slice(startOf(path), endOf(path));
}

/** Its text with the edits that have been made inside it. */
export function codeOf(path: NodePath): string {
  return sourceOf(path).edits.slice(startOf(path), endOf(path));
}

/** What was put in front of it stays, since that belongs to an outer expression. */
export function replace(path: NodePath, code: string): void {
  const [start, end] = [startOf(path), endOf(path)];
  sourceOf(path)
    .edits.remove(start + 1, end)
    .update(start, start + 1, code);
}

export function startOf(at: NodePath | t.Node | t.Comment): number {
  return ('node' in at ? at.node : at).start as number;
}

export function endOf(at: NodePath | t.Node | t.Comment): number {
  return ('node' in at ? at.node : at).end as number;
}
