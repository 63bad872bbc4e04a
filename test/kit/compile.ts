import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { REPOSITORY } from './project';

export const STRICTEST = {
  declaration: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
};

const parsed = new Map<string, ts.SourceFile | undefined>();

/** The errors of each file in `folder`, with those of the packages' declarations, as 'line: TS1234 text'. */
export function compile(
  project: string,
  folder: string,
  settings: object,
): Record<string, string[]> {
  const { options, errors } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      types: ['node'],
      typeRoots: [join(REPOSITORY, 'node_modules/@types')],
      ...settings,
    },
    project,
  );
  if (errors[0]) throw new Error(ts.flattenDiagnosticMessageText(errors[0].messageText, ' '));
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  // The standard library is most of the work, and the same each time.
  host.getSourceFile = (file, ...rest) => {
    if (!file.startsWith(REPOSITORY)) return getSourceFile(file, ...rest);
    const key = `${file} ${(rest[0] as ts.CreateSourceFileOptions).impliedNodeFormat}`;
    if (!parsed.has(key)) parsed.set(key, getSourceFile(file, ...rest));
    return parsed.get(key);
  };
  const names = readdirSync(join(project, folder)).map((name) => join(project, folder, name));
  const program = ts.createProgram(names, options, host);
  return Object.fromEntries(
    program
      .getSourceFiles()
      .filter(({ fileName }) => fileName.startsWith(project))
      .map((file) => [
        relative(project, file.fileName),
        ts.getPreEmitDiagnostics(program, file).map(({ start, code, messageText }) => {
          const { line } = file.getLineAndCharacterOfPosition(start ?? 0);
          return `${line + 1}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
        }),
      ]),
  );
}
