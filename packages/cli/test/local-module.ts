import { join } from 'node:path';
import { load } from '../../../test/kit';
import { createProject } from '../../../test/kit/project';
import { CLASSES, EXTRAS, TYPES } from '../src/migrate/local-module/contents';
import { newModule, wholeModule } from '../src/migrate/local-module/write';
import { HELPERS } from '../src/migrate/analyse/uses/use';

export const LEAST = { exports: ['default'], statics: [], types: [], tested: [], extras: [] };

export const EVERYTHING = {
  exports: [...CLASSES, ...TYPES, 'default', 'fullStack'],
  statics: [...CLASSES, ...HELPERS, 'causeOf', 'errorsOf'],
  types: [...CLASSES, ...TYPES],
  tested: CLASSES,
  extras: EXTRAS,
};

/** Every class and helper, for a project that has nothing else to do with verror. */
export const USUAL = { ...EVERYTHING, tested: [], extras: ['toString'] };

export const FULL = {
  fullFormat: true,
  percentR: true,
  strict: true,
  constructorOpt: true,
  readOnlyName: true,
};

export const EACH_PART = Object.entries(EVERYTHING).flatMap(([key, names]) =>
  names.map((name) => ({ [key]: key === 'exports' ? ['VError', name] : [name] })),
);

function styleWith(dialect, style) {
  return {
    dialect: { isTypeScript: false, isEsModule: Boolean(dialect.isTypeScript), ...dialect },
    quote: "'",
    indent: '  ',
    lineEnd: '\n',
    hasSemicolons: true,
    utilSpecifier: 'util',
    pragmas: [],
    ...style,
  };
}

export function moduleText(contents, dialect = {}, style = {}) {
  return newModule({ ...LEAST, ...contents }, styleWith(dialect, style));
}

/** The module for a library other than verror. */
export function wholeModuleText(library, dialect = {}, style = {}) {
  return wholeModule(library, styleWith(dialect, style));
}

export function loadText(text) {
  return load(join(createProject({ 'errors.cjs': text }), 'errors.cjs'));
}

export function loadLocalModule(contents = USUAL, dialect = { ...FULL, inspect: true }) {
  return loadText(moduleText(contents, dialect));
}
