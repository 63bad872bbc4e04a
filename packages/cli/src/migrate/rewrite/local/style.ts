// Fits a local module to the project's compiler, linters and habits.
import { basename } from 'node:path';
import ts from 'typescript';
import type { Dialect } from '../../local-module/dialect';
import { LINT_RULES, type Style } from '../../local-module/style';
import { lineEndOf } from '../../../text/encoding';
import type { Codebase } from '../../read/codebase';
import { PERCENT_J } from '../../read/directives';
import { installedManifest } from '../../read/installed';
import { isTypeScript } from '../../read/parse';
import { declaredFor, settingsFor } from '../../read/settings';
import { indentUnitOf } from '../style';
import { coverageComments } from './coverage';
import type { Place } from './specifier';

const BABEL_FOR_TYPESCRIPT =
  /^(?:@babel\/(?:preset|plugin-transform)-typescript|react-scripts|react-native|expo)$/;
const BEFORE_ES2018 = /ecmaVersion\W+(?:[678]|201[567])\b/;
const SINCE_ES2018 = /(?:ecmaVersion\W+|\bes)(?:9|1\d|201[89]|202\d|latest)\b/;

const TYPESCRIPT_ESLINT = /"(?:@typescript-eslint\/eslint-plugin|typescript-eslint)"/;
const AIRBNB = /"eslint-config-airbnb/;
const LOVE = /"eslint-config-(?:love|standard-with-typescript)"/;

/** What turns a rule on where the project doesn't name it: a package, or a preset in its settings. */
const PRESETS: Partial<Record<keyof typeof LINT_RULES, RegExp[]>> = {
  '@typescript-eslint/no-explicit-any': [TYPESCRIPT_ESLINT],
  '@typescript-eslint/no-namespace': [TYPESCRIPT_ESLINT],
  '@typescript-eslint/prefer-nullish-coalescing': [LOVE, /stylistic-?type-?checked/i],
  '@typescript-eslint/strict-boolean-expressions': [LOVE],
  'max-classes-per-file': [AIRBNB],
  'import/prefer-default-export': [AIRBNB],
  'lint/suspicious/noExplicitAny': [/"@biomejs\/biome"/],
};

/** `model` is the text whose habits the module takes: its own if it exists, and else an importer's. */
export function styleOf(codebase: Codebase, { path, isEsModule }: Place, model: string): Style {
  const files = [...settingsFor(codebase, path)];
  const settings = files.map(([, text]) => text).join('\n');
  const declared = declaredFor(codebase, path);
  const packages = [...new Set([...declared, ...codebase.edges.map(({ key }) => key)])];
  const lintRules = lintRulesIn(settings + JSON.stringify(packages));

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

function lintRulesIn(settings: string): string[] {
  return (Object.keys(LINT_RULES) as (keyof typeof LINT_RULES)[]).filter((rule) => {
    const [, level, rest = ''] =
      new RegExp(`${rule}['"]?:[\\s['"-]*(\\w+)([^\\]\\n]*)`).exec(settings) ?? [];
    if (!level) return PRESETS[rule]?.some((preset) => preset.test(settings));
    // With these options, eqeqeq allows `== null`.
    return !/^(?:off|0)$/.test(level) && !/smart|null['"]?: *['"]ignore|allow-null/.test(rest);
  });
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
    usesInspect: codebase.hasText(PERCENT_J),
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
