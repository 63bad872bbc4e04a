// Fits a local module to the project's compiler and habits.
import { basename } from 'node:path';
import ts from 'typescript';
import { readTextIfExists } from '../../../project/files';
import { lineEndOf } from '../../../text/encoding';
import type { Dialect } from '../../local-module/dialect';
import type { Style } from '../../local-module/style';
import type { Codebase } from '../../read/codebase';
import { installedManifest } from '../../read/installed';
import { isTypeScript } from '../../read/parse';
import { declaredFor, settingsFor } from '../../read/settings';
import { coverageComments } from '../coverage';
import { indentUnitOf } from '../style';
import { licenceFor } from './licence';
import type { Place } from './specifier';

const BABEL_FOR_TYPESCRIPT =
  /^(?:@babel\/(?:preset|plugin-transform)-typescript|react-scripts|react-native|expo)$/;
const NODE_PREFIX = /['"]node:/;
const ES2017_OR_LATER = /^lib\.es(?:next|201[789]|20[2-9]\d)(?:\.full)?\.d\.ts$/;
const NEWER_LIB = `// This file calls built-ins, such as Reflect, that the tsconfig's \`lib\` may lack.
/// <reference lib="es2017" />`;

/**
 * @param model The text whose habits the module takes: its own if it exists, and else an importer's.
 * @param flags What the project's code needs of the module.
 */
export function styleOf(
  codebase: Codebase,
  { path, isEsModule }: Place,
  model: string,
  flags: Partial<Dialect>,
): Style {
  const settings = [...settingsFor(codebase, path)];
  const declared = declaredFor(codebase, path);
  const options = codebase.configs.of(path)?.options ?? {};
  const isTyped = isTypeScript(path);
  const isCompiled = isTyped || Boolean(options.allowJs);
  const { types = ['node'] } = options;
  const hasNodeTypes = types.includes('node') && Boolean(installedManifest(path, '@types/node'));
  const pragmas = isTyped
    ? [
        settings.some(([file]) => basename(file) === 'tslint.json') && '// tslint:disable',
        !hasEs2017(path, options, hasNodeTypes) && NEWER_LIB,
      ]
    : [options.checkJs && '// @ts-nocheck'];
  const writesNodePrefix = codebase.hasText(NODE_PREFIX) || declared.includes('@biomejs/biome');
  return {
    dialect: {
      ...flags,
      isTypeScript: isTyped,
      isEsModule,
      isEs5: isCompiled && ts.getDefaultLibFileName(options) === 'lib.d.ts',
    },
    quote: /(?:from |require\(|= |\()(['"])/.exec(model)?.[1] ?? "'",
    indent: indentUnitOf({ text: model }),
    lineEnd: lineEndOf(model),
    hasSemicolons: /;\s*$/m.test(model),
    hasUseStrict: !isEsModule && /^['"]use strict['"]/m.test(model),
    refusesDeclare:
      declared.some((name) => BABEL_FOR_TYPESCRIPT.test(name)) &&
      !settings.some(([, text]) => text.includes('allowDeclareFields')),
    utilSpecifier: writesNodePrefix ? 'node:util' : 'util',
    lacksNodeTypes: isTyped && !hasNodeTypes,
    licence: licenceFor(codebase, path),
    pragmas: [...coverageComments(codebase, path), ...pragmas.flatMap((line) => line || [])],
  };
}

function hasEs2017(file: string, options: ts.CompilerOptions, hasNodeTypes: boolean): boolean {
  const own = options.lib ?? [ts.getDefaultLibFileName(options)];
  const isRecent = (lib: string): boolean => ES2017_OR_LATER.test(lib);
  return own.some(isRecent) || (hasNodeTypes && libsOfNodeTypes(file, options).some(isRecent));
}

/** Node's types bring a recent `lib` into every program that has them. */
function libsOfNodeTypes(file: string, options: ts.CompilerOptions): string[] {
  // With `typeRoots`, the program may not have them, though they are installed.
  if (options.typeRoots) return [];
  const found = ts.resolveTypeReferenceDirective('node', file, options, ts.sys);
  const path = found.resolvedTypeReferenceDirective?.resolvedFileName;
  const { libReferenceDirectives } = ts.preProcessFile((path && readTextIfExists(path)) ?? '');
  return libReferenceDirectives.map(({ fileName }) => `lib.${fileName}.d.ts`);
}
