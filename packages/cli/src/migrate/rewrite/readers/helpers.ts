// The small functions that a file gets, so that it can read both kinds of error with no import.
import type { NodePath } from '@babel/traverse';
import { lineEndOf } from '../../../text/encoding';
import { OWNERS, type Method } from '../../analyse/readers/methods';
import { unusedName } from '../../analyse/syntax';
import { endOf, startOf, textOf, type Source } from '../../read/source';
import { hintsWithin } from '../coverage';
import { indentUnitOf, quoteOf } from '../style';

interface Helper {
  name: string;
  comment: string;
  returns: string;
  lines: string[];
}

// A helper returns what the call that it replaces did. Any other type may not be in scope.
const PLAIN_TYPES = ['Error', 'Error | undefined', 'Error[]'];

export class FileHelpers {
  private readonly added = new Map<string, Helper>();

  constructor(private readonly source: Source) {}

  /** `causeOf` or `errorsOf`. `calls` has the type of each call that it replaces. */
  reader(method: Method, calls: { type: string; isOptional: boolean }[]): string {
    const [type = '', otherType] = new Set(calls.map((call) => call.type));
    const returns = PLAIN_TYPES.includes(type) && !otherType ? type : 'any';
    const isOptional = calls.some((call) => call.isOptional);
    const [member, copy] = [isOptional ? '?.' : '.', method === 'errors' ? 'slice()' : ''];
    const { isTypeScript } = this.source;
    const error = isTypeScript ? `(err as { ${method}?: unknown })` : 'err';
    const list = isTypeScript ? `(${method} as Error[])` : method;
    const property = copy ? `${list}${member}${copy}` : method;
    const value = `typeof ${method} === 'function' ? ${method}.call(err) : ${property}`;
    return this.add({
      name: `${method}Of`,
      comment: `\`${method}\` is a method on legacy errors, and a property on migrated ones.`,
      returns,
      lines: [
        isOptional || !this.hasDestructuring()
          ? `${this.keyword()} ${method} = ${error}${member}${method};`
          : `const { ${method} } = ${error.replace(/^\((.*)\)$/, '$1')};`,
        `return ${isTypeScript && returns !== 'any' ? `(${value}) as ${returns}` : value};`,
      ],
    });
  }

  /** `hadCauseMethod` or `hadErrorsMethod`, which knows the errors of these libraries by a field. */
  test(method: Method, libraries: string[]): string {
    const owners = libraries.flatMap((library) => OWNERS[method][library] ?? []);
    const fields = owners.map(({ field }) => `'${field}' in err`).join(' || ');
    const classes = [...new Set(owners.map(({ className }) => className))].join(' or a ');
    return this.add({
      name: method === 'cause' ? 'hadCauseMethod' : 'hadErrorsMethod',
      comment: `Whether it is a ${classes}, whose \`${method}()\` may have become a property.`,
      returns: 'boolean',
      lines: [`return err instanceof Error && ${owners.length > 1 ? `(${fields})` : fields};`],
    });
  }

  /** `hasNativeInfo`. Of verror's errors, only those of /native have a `shortMessage`. */
  infoTest(): string {
    return this.add({
      name: 'hasNativeInfo',
      comment:
        'Whether its `info` is the one that every VError of /native has, and none of its own.',
      returns: 'boolean',
      lines: [
        `${this.keyword()} isOwn = Object.prototype.hasOwnProperty.call(Object(err), 'info');`,
        "return err instanceof Error && 'shortMessage' in err && !isOwn;",
      ],
    });
  }

  write(): void {
    if (this.added.size === 0) return;
    const { text, edits } = this.source;
    const lineEnd = lineEndOf(text);
    const code = [...this.added]
      .flatMap(([name, helper]) => ['', ...this.hiddenFromCoverage(this.linesOf(name, helper))])
      .join(lineEnd);
    const at = this.place();
    if (at === 0) {
      edits.appendLeft(at, code.trimStart() + lineEnd + lineEnd);
    } else {
      const before = text.charAt(at - 1) === '\n' ? '' : lineEnd;
      const after = /^(?:\r?\n|$|\/\/# )/.test(text.slice(at)) ? '' : lineEnd;
      edits.appendLeft(at, before + code + lineEnd + after);
    }
  }

  /** Gives its name in the file, which may have it from an earlier run. */
  private add(helper: Helper): string {
    const { program } = this.source.syntax;
    const gist = (code: string): string => code.replace(/[\s;,()'"]/g, '');
    const existing = program.scope.getBinding(helper.name)?.path;
    const [, ...code] = this.linesOf(helper.name, helper);
    if (existing && gist(code.join('')).endsWith(gist(textOf(existing)))) return helper.name;
    const name = unusedName(program, helper.name);
    this.added.set(name, helper);
    return name;
  }

  private linesOf(name: string, { comment, returns, lines }: Helper): string[] {
    const { source } = this;
    const { isTypeScript, options, text } = source;
    const isChecked = !isTypeScript && (options.checkJs || text.includes('@ts-check'));
    const semicolon = /;\s*$/m.test(text) ? ';' : '';
    const inStyle = (line: string): string =>
      indentUnitOf(source) + line.replaceAll("'", quoteOf(source)).replace(/;$/, semicolon);
    return [
      `// ${comment}`,
      ...(isChecked ? ['/** @param {any} err */'] : []),
      `function ${name}${isTypeScript ? `(err: unknown): ${returns}` : '(err)'} {`,
      ...lines.map(inStyle),
      '}',
    ];
  }

  /** At any one step a project may have errors of one kind only, so a branch goes untested. */
  private hiddenFromCoverage([comment = '', ...code]: string[]): string[] {
    const hints = hintsWithin(this.source);
    const ends = hints.flatMap(({ after }) => after ?? []);
    return [comment, ...hints.map(({ before }) => before), ...code, ...ends];
  }

  /** Below the imports, since linters want a function above its uses. */
  private place(): number {
    const { text, syntax } = this.source;
    const { program, specifiers, comments } = syntax;
    const isImport = (statement: NodePath): boolean =>
      statement.isImportDeclaration() ||
      ((statement.isVariableDeclaration() || statement.isTSImportEqualsDeclaration()) &&
        specifiers.some((one) => statement.isAncestor(one) && !one.getFunctionParent()));
    const body = program.get('body');
    const firstOther = body.findIndex((statement) => !isImport(statement));
    const last = body[firstOther - 1] ?? program.get('directives').at(-1);
    const restOfLine = last && /^[ \t]*(?:\/\/.*)?\r?\n/.exec(text.slice(endOf(last)));
    if (restOfLine) return endOf(last) + restOfLine[0].length;
    if (!last && body[0] && startOf(body[0]) === 0) return 0;
    // A comment at the top may have to stay there, and that of a source map has to stay last.
    const sourceMap = comments.find(({ value }) => value.startsWith('# sourceMappingURL='));
    return sourceMap ? startOf(sourceMap) : text.length;
  }

  private keyword(): string {
    return this.hasDestructuring() ? 'const' : 'var';
  }

  /** A file that has only `var` may have to run, or be linted, as ES5. */
  private hasDestructuring(): boolean {
    const { isTypeScript, text } = this.source;
    return isTypeScript || /\b(?:const|let|class|import)\s|=>/.test(text);
  }
}
