// The text of one local module: a new one, or the project's with the parts that it lacks.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLASSES, contentsOf, moduleText, withChange } from '../../../local-module/text';
import type { Contents, Style } from '../../../local-module/text';
import { ancestorsOf, isInside } from '../../../project/files';
import { lineEndOf } from '../../../text/encoding';
import { UserError } from '../../../user-error';
import type { Flows } from '../../analyse/uses/flows';
import { installedManifest } from '../../read/installed';
import { isTypeScript } from '../../read/parse';
import type { Source } from '../../read/source';
import type { Edited } from '../edited';
import { reformat } from '../prettier';
import { indentUnitOf, quoteOf } from '../style';
import { placeOfModule, specifierOf, type Place } from './specifier';

/** `model` is a file that imports it, and whose style it takes. */
export async function moduleFile(
  flows: Flows,
  place: Place,
  wanted: Contents,
  model: Source,
): Promise<Edited> {
  const { path } = place;
  const { root, texts } = flows.codebase;
  const style = styleOf(flows, place, model);
  const lineEnd = lineEndOf(model.text);
  const textOf = (contents: Contents): Promise<string> =>
    reformat(root, path, undefined, moduleText(contents, style).replaceAll('\n', lineEnd));
  const original = texts.get(path);
  if (!original) return { path, original, text: await textOf(wanted), isNeeded: true };

  const present = contentsOf(path, original);
  const both = structuredClone(present);
  const missing = (['parts', 'exports', 'tested'] as const).flatMap((key) => {
    const names = wanted[key].filter((name) => !present[key].includes(name));
    both[key].push(...names);
    return names;
  });
  const [before, after] = [await textOf(present), await textOf(both)];
  const text = before === after ? original : withChange(original, before, after);
  if (text !== undefined) return { path, original, text, isNeeded: true };
  throw new UserError(
    `${path} now needs ${[...new Set(missing)].join(', ')}, and was edited where that goes. Add it by hand, or give --local the name of a new file.`,
  );
}

function styleOf(flows: Flows, place: Place, model: Source): Style {
  const { configs, root } = flows.codebase;
  const { path, isEsModule } = place;
  const { checkJs, types = ['node'] } = configs.of(path)?.options ?? {};
  const isTyped = isTypeScript(path);
  const hasTslint = [...ancestorsOf(dirname(path))].some(
    (folder) => isInside(root, folder) && existsSync(join(folder, 'tslint.json')),
  );
  const pragma = isTyped ? hasTslint && '// tslint:disable' : checkJs && '// @ts-nocheck';
  return {
    isTypeScript: isTyped,
    isEsModule,
    quote: quoteOf(model),
    indent: indentUnitOf(model),
    pragmas: pragma ? [pragma] : [],
    lacksNodeTypes: isTyped && !(installedManifest(path, '@types/node') && types.includes('node')),
    earlier: earlierModuleFor(flows, place),
  };
}

/** Its class tests must accept the new module's errors. */
function earlierModuleFor({ codebase, uses }: Flows, place: Place): Style['earlier'] {
  const tests = uses.filter(({ kind }) => kind === 'class-test' || kind === 'escape');
  const file = tests.find(({ origin }) => origin.entry === 'earlier')?.origin.file;
  const specifier =
    file && specifierOf(codebase, placeOfModule(codebase, file), place.path, place.isEsModule);
  if (!specifier) return undefined;
  const text = codebase.texts.get(file) ?? '';
  return { specifier, classes: CLASSES.filter((name) => text.includes(`class ${name} `)) };
}
