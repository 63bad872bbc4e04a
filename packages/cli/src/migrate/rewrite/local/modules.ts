// The project's local modules: which import goes to which, and what each file is to hold.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as t from '@babel/types';
import { ancestorsOf, isInside } from '../../../project/files';
import { decode } from '../../../text/encoding';
import { UserError } from '../../../user-error';
import { unusedName } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import { WHOLE_MODULE, type Import } from '../../analyse/uses/use';
import type { Codebase } from '../../read/codebase';
import { installedManifest } from '../../read/installed';
import { isTypeScript } from '../../read/parse';
import { startOf, type Source } from '../../read/source';
import type { Edited } from '../edited';
import { takeDefault } from '../imports/take-default';
import { addImport, indentUnitOf } from '../layout';
import { reformat } from '../prettier';
import { contentsFor, isImportSyntax, type Needs } from './contents';
import { placeModules } from './places';
import { specifierOf, type Place } from './specifier';
import {
  CLASSES,
  contentsOf,
  moduleText,
  withChange,
  type Contents,
  type Style,
} from '../../../local-module/text';

export class LocalModules {
  private readonly places: Map<Import, Place>;

  /** @param origins The imports of verror that are to move. */
  constructor(
    private readonly codebase: Codebase,
    origins: Import[],
    given: string | undefined,
  ) {
    this.places = placeModules(codebase, origins, given);
  }

  serves(origin: Import): boolean {
    return this.places.has(origin);
  }

  /** Points the import at its module. The module takes on the shape that the import expects. */
  move(origin: Import): void {
    const { source, specifier, uses } = origin;
    const place = this.places.get(origin) as Place;
    const text = specifierOf(this.codebase, place, source.path, isImportSyntax(origin)) as string;
    source.setSpecifier(specifier.node, text);
    this.codebase.addImport(source.path, text, place.path);
    if (place.isEsModule && origin.exports.has(WHOLE_MODULE)) takeDefault(source, specifier);
    for (const { kind, path, source: user } of uses) {
      if (kind === 'construct' && !t.isNewExpression(path.parent))
        user.edits.prependRight(startOf(path.parent), 'new ');
    }
  }

  /** How a file that has no import to move can reach a module. */
  specifierFor({ path, usesImports }: Source): string | undefined {
    for (const place of new Set(this.places.values())) {
      const specifier = specifierOf(this.codebase, place, path, usesImports);
      if (!specifier) continue;
      this.codebase.addImport(path, specifier, place.path);
      return specifier;
    }
    return undefined;
  }

  /** The name of a local class in this file, which gets an import if it has none. */
  classIn(flows: Flows, source: Source): string | undefined {
    for (const [{ identifier, scope }, value] of flows.of(source).bindings) {
      if (
        value instanceof Map ||
        value.origin.entry !== 'local' ||
        value.isSubclass ||
        scope.parent
      )
        continue;
      const isType = /\btype\b/.test(source.textOf(value.origin.specifier.parent));
      if (/^(?:|[SW]Error)$/.test(value.member) && !isType) return identifier.name;
    }
    const specifier = this.specifierFor(source);
    const name = unusedName(source.syntax.program, 'VError');
    if (specifier) addImport(source, 'VError', name, specifier);
    return specifier && name;
  }

  /** The modules that are new, or lack a part that is in use. */
  async edited(flows: Flows, needs: Omit<Needs, 'isEsModule'>): Promise<Edited[]> {
    const edited: Edited[] = [];
    const importers = flows.imports.filter(({ entry }) => entry === 'local');
    for (const [path, { source }] of new Map(
      importers.map((origin) => [origin.file as string, origin]),
    )) {
      const { text: original, encoding } = decode(
        existsSync(path) ? readFileSync(path) : Buffer.alloc(0),
      );
      const isEsModule = original
        ? /^export /m.test(original)
        : [...this.places.values()].some((place) => place.path === path && place.isEsModule);
      const style = this.styleOf({ path, isEsModule }, source, flows);
      const textOf = (contents: Contents): Promise<string> =>
        reformat(
          this.codebase.root,
          path,
          undefined,
          moduleText(contents, style).replaceAll('\n', source.lineEnd),
        );
      const wanted = contentsFor(flows, path, { ...needs, isEsModule });
      const text = original ? await extended(path, original, wanted, textOf) : await textOf(wanted);
      if (text !== original)
        edited.push({ path, original: original || undefined, text, encoding, isNeeded: true });
    }
    return edited;
  }

  private styleOf(place: Place, model: Source, flows: Flows): Style {
    const { codebase } = this;
    const { path, isEsModule } = place;
    const { checkJs, types } = codebase.configs.of(path)?.options ?? {};
    const isTyped = isTypeScript(path);
    const hasTslint = [...ancestorsOf(dirname(path))].some(
      (folder) => isInside(codebase.root, folder) && existsSync(join(folder, 'tslint.json')),
    );
    return {
      isTypeScript: isTyped,
      isEsModule,
      quote: model.quote,
      indent: indentUnitOf(model),
      pragmas: [
        ...(checkJs && !isTyped ? ['// @ts-nocheck'] : []),
        ...(hasTslint && isTyped ? ['// tslint:disable'] : []),
      ],
      lacksNodeTypes:
        isTyped && !(installedManifest(path, '@types/node') && (types?.includes('node') ?? true)),
      earlier: earlierModuleFor(flows, place),
    };
  }
}

/** Its class tests must accept the new module's errors. */
function earlierModuleFor(
  { codebase, uses }: Flows,
  { path, isEsModule }: Place,
): Style['earlier'] {
  const tests = uses.filter(
    ({ origin, kind }) =>
      origin.entry === 'earlier' && (kind === 'class-test' || kind === 'escape'),
  );
  const file = tests[0]?.origin.file;
  if (file === undefined) return undefined;
  const text = codebase.texts.get(file) ?? '';
  const specifier = specifierOf(
    codebase,
    { path: file, isEsModule: /^export /m.test(text) },
    path,
    isEsModule,
  );
  const classes = CLASSES.filter((name) => text.includes(`class ${name} `));
  return specifier === undefined ? undefined : { specifier, classes };
}

async function extended(
  path: string,
  original: string,
  wanted: Contents,
  textOf: (contents: Contents) => Promise<string>,
): Promise<string> {
  const present = contentsOf(path, original);
  const both = (key: keyof Contents): string[] => [...new Set([...present[key], ...wanted[key]])];
  const before = await textOf(present);
  const after = await textOf({
    parts: both('parts'),
    exports: both('exports'),
    tested: both('tested'),
  });
  const text = before === after ? original : withChange(original, before, after);
  if (text !== undefined) return text;
  const missing = (['parts', 'exports', 'tested'] as const).flatMap((key) =>
    both(key).slice(new Set(present[key]).size),
  );
  throw new UserError(
    `${path} now needs ${[...new Set(missing)].join(', ')}, and was edited where that goes. Add it by hand, or give --local the name of a new file.`,
  );
}
