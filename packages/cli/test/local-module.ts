import { join } from 'node:path';
import { load } from '../../../test/kit';
import { createProject } from '../../../test/kit/project';
import { CLASSES, moduleText } from '../src/local-module/text';
import { HELPERS } from '../src/migrate/analyse/uses/use';

export const JAVASCRIPT = {
  isTypeScript: false,
  isEsModule: false,
  quote: "'",
  indent: '  ',
  pragmas: [],
};

export const EVERYTHING = {
  parts: [
    ...['printf', 'inspect', 'describeException', 'applyClass', 'addNativeField', 'listStatics'],
    ...[...CLASSES, ...HELPERS, 'causeOf', 'errorsOf'].map((name) => `VError.${name}`),
    ...[...CLASSES, 'Info', 'Options'].map((name) => `type ${name}`),
  ],
  exports: [...CLASSES, 'default', 'Info', 'Options', 'fullStack'],
  tested: CLASSES,
};

export function loadLocalModule(contents = EVERYTHING) {
  return load(
    join(createProject({ 'errors.cjs': moduleText(contents, JAVASCRIPT) }), 'errors.cjs'),
  );
}
