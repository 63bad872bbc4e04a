// The text of one local module: a new one, or the project's with the parts that it lacks.
import { CLASSES, type Contents } from '../../local-module/contents';
import { outlineOf, type Outline } from '../../local-module/outline';
import type { Style } from '../../local-module/style';
import { newModule, Refusal, withAdditions, type EarlierModule } from '../../local-module/write';
import { reasonOf, UserError } from '../../../user-error';
import type { Flows } from '../../analyse/uses/flows';
import type { Import } from '../../analyse/uses/use';
import type { Codebase } from '../../read/codebase';
import { refusalOfOldModule } from './release-0.3';
import { placeOfModule, specifierOf, type Place } from './specifier';
import { styleOf } from './style';

/** `model` is the text of a file that imports it, and whose habits it takes. */
export function textOfNewModule(
  flows: Flows,
  place: Place,
  wanted: Contents,
  model: string,
): string {
  const exports = wanted.exports.length > 0 ? wanted.exports : ['default'];
  const style = styleOf(flows.codebase, place, model);
  return newModule({ ...wanted, exports }, style, earlierModuleFor(flows, place));
}

/** A module that the project has already. */
export class OwnedModule {
  readonly outline: Outline;
  private readonly style: Style;

  constructor(codebase: Codebase, path: string) {
    const text = codebase.texts.get(path) as string;
    try {
      this.outline = outlineOf(path, text);
    } catch (error) {
      throw new UserError(`${path} does not parse (${reasonOf(error)}). Mend it and try again.`);
    }
    this.style = styleOf(codebase, placeOfModule(codebase, path), text);
  }

  /** Its text once it has what these imports want. */
  textFor(origins: Import[], wanted: Contents): string | Refusal {
    return (
      refusalOfOldModule(this.outline, origins, wanted, this.style) ??
      withAdditions(this.outline, wanted, this.style)
    );
  }
}

/** Its class tests must accept the new module's errors. */
function earlierModuleFor({ codebase, uses }: Flows, place: Place): EarlierModule | undefined {
  const tests = uses.filter(({ kind }) => kind === 'class-test' || kind === 'escape');
  const file = tests.find(({ origin }) => origin.entry === 'earlier')?.origin.file;
  const specifier =
    file && specifierOf(codebase, placeOfModule(codebase, file), place.path, place.isEsModule);
  if (!specifier) return undefined;
  const text = codebase.texts.get(file) ?? '';
  return { specifier, classes: CLASSES.filter((name) => text.includes(`class ${name} `)) };
}
