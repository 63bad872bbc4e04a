// The text of verror's local module: a new one, or the project's with the parts that it lacks.
import { reasonOf, UserError } from '../../../user-error';
import type { Flows } from '../../analyse/uses/flows';
import { classOf, type Import } from '../../analyse/uses/use';
import { CLASSES, type Contents } from '../../local-module/contents';
import type { Dialect } from '../../local-module/dialect';
import { outlineOf, type Outline } from '../../local-module/outline';
import {
  abilitiesOf,
  isOfRelease03,
  shortfallOf,
  type Demands,
} from '../../local-module/shortfall';
import type { Style } from '../../local-module/style';
import { newModule, Refusal, withAdditions, type EarlierModule } from '../../local-module/write';
import type { Codebase } from '../../read/codebase';
import { certainDemandsOf } from './demands';
import { placeOfModule, specifierOf, type Place } from './specifier';
import { styleOf } from './style';

/** `model` is the text of a file that imports it, and whose habits it takes. */
export function textOfNewModule(
  flows: Flows,
  place: Place,
  wanted: Contents,
  model: string,
  flags: Partial<Dialect>,
): string {
  const exports = wanted.exports.length > 0 ? wanted.exports : ['default'];
  const names = [...exports, ...wanted.statics, ...wanted.types, ...wanted.extras];
  const readsInfo = names.some((name) => /^(?:[iI]nfo|Options|nativeFields)$/.test(name));
  const strict = flags.strict || names.includes('SError');
  const fullFormat = flags.fullFormat || strict;
  const style = styleOf(flows.codebase, place, model, { ...flags, readsInfo, fullFormat, strict });
  return newModule({ ...wanted, exports }, style, earlierModuleFor(flows, place));
}

/** A module that the project has already. */
export class OwnedModule {
  readonly outline: Outline;
  private readonly style: Style;

  constructor(codebase: Codebase, path: string, flags: Partial<Dialect>) {
    const text = codebase.texts.get(path) as string;
    try {
      this.outline = outlineOf(path, text);
    } catch (error) {
      throw new UserError(`${path} does not parse (${reasonOf(error)}). Mend it and try again.`);
    }
    const own = { ...flags, ...abilitiesOf(this.outline) };
    this.style = styleOf(codebase, placeOfModule(codebase, path), text, own);
  }

  /** Why an import can't move to it, if it can't. */
  refusalOf(origin: Import, wanted: Contents, demands: Demands): Refusal | undefined {
    const { outline, style } = this;
    if (style.dialect.shortMessages && !outline.main?.hasShortMessages)
      return new Refusal(
        "its messages end in the cause's, which --short-messages can't change",
        '',
      );
    const text =
      shortfallOf(outline, demands, style) ??
      this.oldStyleRefusal(origin, wanted) ??
      this.textWith(wanted);
    return text instanceof Refusal ? text : undefined;
  }

  /** Why it gives wrong messages to the files that import it already, if it does. */
  faultFor(origins: Import[]): Refusal | undefined {
    const { outline, style } = this;
    const demands = certainDemandsOf(origins);
    if (isOfRelease03(outline)) return shortfallOf(outline, demands, style);
    const strict = origins.some(({ uses }) => uses.some((use) => classOf(use) === 'SError'));
    // The full formatter prints every directive in some way, so a finished project stays finished.
    const inFormats = abilitiesOf(outline).fullFormat ? certainDemandsOf([]) : demands;
    return shortfallOf(outline, { ...inFormats, strict }, style);
  }

  textWith(wanted: Contents): string | Refusal {
    return withAdditions(this.outline, wanted, this.style);
  }

  /** The `call` and `apply` of release 0.3 bypass the constructor, where the classes of today do their work. */
  private oldStyleRefusal({ uses }: Import, wanted: Contents): Refusal | undefined {
    const { outline } = this;
    const added = [...wanted.exports, ...wanted.statics].find(
      (name) => /^(?:[SW]|Multi)Error$/.test(name) && !outline.declarations.has(name),
    );
    const isCalled = uses.some(({ kind, member }) => kind === 'old-style' && member === added);
    return isCalled && isOfRelease03(outline) && outline.has.extras.includes('oldStyle')
      ? new Refusal(`it can't get a ${added} that old-style subclasses can call`, '')
      : undefined;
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
