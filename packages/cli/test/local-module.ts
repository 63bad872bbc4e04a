import { join } from 'node:path';
import { load } from '../../../test/kit';
import { createProject } from '../../../test/kit/project';
import { CLASSES, TYPES } from '../src/migrate/local-module/contents';
import { newModule } from '../src/migrate/local-module/write';
import { HELPERS } from '../src/migrate/analyse/uses/use';

export const LEAST = { exports: ['default'], statics: [], types: [], tested: [], extras: [] };

export const EVERYTHING = {
  exports: [...CLASSES, ...TYPES, 'default', 'fullStack'],
  statics: [...CLASSES, ...HELPERS, 'causeOf', 'errorsOf'],
  types: [...CLASSES, ...TYPES],
  tested: CLASSES,
  extras: ['causeAlias', 'oldStyle', 'listedStatics', 'nativeFields'],
};

/** Every class and helper, for a project that has nothing else to do with verror. */
export const USUAL = { ...EVERYTHING, tested: [], extras: [] };

export const EACH_PART = Object.entries(EVERYTHING).flatMap(([key, names]) =>
  names.map((name) => ({ [key]: key === 'exports' ? ['VError', name] : [name] })),
);

export function moduleText(contents, dialect = {}, style = {}) {
  return newModule(
    { ...LEAST, ...contents },
    {
      dialect: { isTypeScript: false, ...dialect },
      isEsModule: Boolean(dialect.isTypeScript),
      quote: "'",
      indent: '  ',
      lineEnd: '\n',
      hasSemicolons: true,
      utilSpecifier: 'util',
      pragmas: [],
      coverageComments: [],
      lintRules: [],
      ...style,
    },
  );
}

export function loadLocalModule(contents = USUAL, dialect = { usesInspect: true }) {
  return load(join(createProject({ 'errors.cjs': moduleText(contents, dialect) }), 'errors.cjs'));
}
