// The project's local modules, and the imports that lead to them.
import { unusedName } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import { WHOLE_MODULE, type Import } from '../../analyse/uses/use';
import type { Codebase } from '../../read/codebase';
import { ownModule } from '../../read/library-module';
import { textOf, type Source } from '../../read/source';
import type { Edited } from '../edited';
import { addImport, setSpecifier, takeDefault } from '../imports/edit';
import { usesImports } from '../style';
import { contentsFor, type Needs } from './contents';
import { moduleFile } from './file';
import { placeModules } from './places';
import { isImportSyntax, placeOfModule, specifierOf, type Place } from './specifier';

export class LocalModules {
  private readonly places: Place[];
  /** Weak, since an import holds the whole tree of its file. */
  private readonly placeOf: WeakMap<Import, Place>;

  /** @param origins The imports of verror. */
  constructor(
    private readonly codebase: Codebase,
    origins: Import[],
    given: string | undefined,
  ) {
    const selected = origins.filter(({ source }) => source.isSelected);
    const placed = placeModules(codebase, selected, given);
    this.places = [...new Set(placed.values())];
    this.placeOf = new WeakMap(placed);
  }

  serves(origin: Import): boolean {
    return this.placeOf.has(origin);
  }

  /** Points the import at its module. The module takes on the shape that the import expects. */
  move(origin: Import): void {
    const place = this.placeOf.get(origin) as Place;
    const specifier = this.link(origin.source, place, isImportSyntax(origin)) as string;
    Object.assign(origin, ownModule(place.path, 'local'));
    setSpecifier(origin.specifier, specifier);
    if (place.isEsModule && origin.exports.has(WHOLE_MODULE)) takeDefault(origin.specifier);
  }

  /** How a file that has no import to move can reach a module. */
  specifierFor(source: Source): string | undefined {
    let specifier: string | undefined;
    for (const place of this.places) specifier ??= this.link(source, place, usesImports(source));
    return specifier;
  }

  /** The name of a local class in this file, which gets an import if it has none. */
  classIn(flows: Flows, source: Source): string | undefined {
    for (const [{ identifier, scope }, value] of flows.of(source).bindings) {
      if (value instanceof Map || value.isSubclass || scope.parent) continue;
      const { entry, specifier } = value.origin;
      const isType = /\btype\b/.test(textOf(specifier.parentPath ?? specifier));
      if (entry === 'local' && /^(?:|[SW]Error)$/.test(value.member) && !isType)
        return identifier.name;
    }
    const specifier = this.specifierFor(source);
    const name = unusedName(source.syntax.program, 'VError');
    if (specifier) addImport(source, 'VError', name, specifier);
    return specifier && name;
  }

  /** The modules that are new, or lack a part that is in use. */
  async edited(flows: Flows, needs: Omit<Needs, 'isEsModule'>): Promise<Edited[]> {
    const importers = flows.imports.filter(({ entry }) => entry === 'local');
    const models = new Map(importers.map(({ file, source }) => [file as string, source]));
    const files = [...models].map(([path, model]) => {
      const placed = this.places.find((place) => place.path === path);
      const place = placed ?? placeOfModule(this.codebase, path);
      return moduleFile(flows, place, contentsFor(flows, path, { ...needs, ...place }), model);
    });
    return (await Promise.all(files)).filter(({ text, original }) => text !== original);
  }

  /** The specifier for the module, which from now on resolves to it. */
  private link({ path }: Source, place: Place, byImport: boolean): string | undefined {
    const specifier = specifierOf(this.codebase, place, path, byImport);
    if (!specifier) return undefined;
    this.codebase.resolver.addImport(path, specifier, place.path);
    this.codebase.ownModules.set(place.path, ownModule(place.path, 'local'));
    return specifier;
  }
}
