// Fits a local module to the project's compiler, linters and habits.
import { basename } from 'node:path';
import ts from 'typescript';
import type { Dialect } from '../../../local-module/dialect';
import { LINT_RULES, type Style } from '../../../local-module/style';
import { lineEndOf } from '../../../text/encoding';
import type { Codebase } from '../../read/codebase';
import { installedManifest } from '../../read/installed';
import { isTypeScript } from '../../read/parse';
import { declaredFor, settingsFor } from '../../read/settings';
import { indentUnitOf } from '../style';
import { coverageComments } from './coverage';
import type { Place } from './specifier';

export const INSPECTS = /%[-+0]*\d*j/;

const BABEL_FOR_TYPESCRIPT =
  /^(?:@babel\/(?:preset|plugin-transform)-typescript|react-scripts|react-native|expo)$/;
const BEFORE_ES2018 = /ecmaVersion\W+(?:[678]|201[567])\b/;
const SINCE_ES2018 = /(?:ecmaVersion\W+|\bes)(?:9|1\d|201[89]|202\d|latest)\b/;

// The packages that turn each rule on.
const PRESETS: Record<keyof typeof LINT_RULES, RegExp> = {
  '@typescript-eslint/no-explicit-any': /^(?:@typescript-eslint\/eslint-plugin|typescript-eslint)$/,
  '@typescript-eslint/no-namespace': /^(?:@typescript-eslint\/eslint-plugin|typescript-eslint)$/,
  'max-classes-per-file': /^eslint-config-airbnb/,
  'lint/suspicious/noExplicitAny': /^@biomejs\/biome$/,
};

/** `model` is the text whose habits the module takes: its own if it exists, and else an importer's. */
export function styleOf(codebase: Codebase, { path, isEsModule }: Place, model: string): Style {
  const files = [...settingsFor(codebase, path)];
  const settings = files.map(([, text]) => text).join('\n');
  const declared = declaredFor(codebase, path);
  const packages = [...new Set([...declared, ...codebase.edges.map(({ key }) => key)])];
  const lintRules = Object.entries(PRESETS).flatMap(([rule, preset]) => {
    const [setting] = new RegExp(`${rule}['"]?:[\\s['"-]*\\w+`).exec(settings) ?? [];
    const isOn = setting ? !/(?:off|0)$/.test(setting) : packages.some((name) => preset.test(name));
    return isOn ? rule : [];
  });

  const dialect = dialectOf(codebase, path, settings);
  const options = codebase.configs.of(path)?.options ?? {};
  const pragmas = dialect.isTypeScript
    ? [
        files.some(([file]) => basename(file) === 'tslint.json') && '// tslint:disable',
        !hasEs2017(options) && '/// <reference lib="es2017" />',
      ]
    : [options.checkJs && '// @ts-nocheck'];
  const writesNodePrefix = codebase.hasText(/['"]node:/) || declared.includes('@biomejs/biome');
  return {
    dialect,
    isEsModule,
    quote: /(?:from |require\(|= |\()(['"])/.exec(model)?.[1] ?? "'",
    indent: indentUnitOf({ text: model }),
    lineEnd: lineEndOf(model),
    hasSemicolons: /;\s*$/m.test(model),
    hasUseStrict: !isEsModule && /^['"]use strict['"]/m.test(model),
    refusesDeclare:
      declared.some((name) => BABEL_FOR_TYPESCRIPT.test(name)) &&
      !settings.includes('allowDeclareFields'),
    utilSpecifier: writesNodePrefix ? 'node:util' : 'util',
    pragmas: pragmas.flatMap((line) => line || []),
    coverageComments: coverageComments(codebase, path),
    lintRules,
  };
}

function dialectOf(codebase: Codebase, path: string, settings: string): Dialect {
  const options = codebase.configs.of(path)?.options ?? {};
  const isTyped = isTypeScript(path);
  const isCompiled = isTyped || options.allowJs;
  const { types = ['node'] } = options;
  const isOldSyntax =
    BEFORE_ES2018.test(settings) || /\bes(?:6|201[567])['"]?: *true/.test(settings);
  return {
    isTypeScript: isTyped,
    usesInspect: codebase.hasText(INSPECTS),
    isEs5: Boolean(isCompiled) && ts.getDefaultLibFileName(options) === 'lib.d.ts',
    hasOverride: isTyped && Boolean(options.noImplicitOverride),
    lacksNodeTypes: isTyped && !(installedManifest(path, '@types/node') && types.includes('node')),
    lacksObjectSpread:
      !isTyped && isOldSyntax && !SINCE_ES2018.test(settings) && !settings.includes('airbnb'),
  };
}

function hasEs2017(options: ts.CompilerOptions): boolean {
  const libs = options.lib ?? [ts.getDefaultLibFileName(options)];
  return libs.some((lib) => /^lib\.es(?:next|201[789]|20[2-9]\d)(?:\.full)?\.d\.ts$/.test(lib));
}
