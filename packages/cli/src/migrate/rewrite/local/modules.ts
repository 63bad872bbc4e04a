// The project's local modules, and the imports that lead to them.
import { Refusal } from '../../local-module/write';
import { shownPath } from '../../../project/files';
import { unusedName } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import { WHOLE_MODULE, type Import } from '../../analyse/uses/use';
import type { Codebase } from '../../read/codebase';
import { ownModule } from '../../read/library-module';
import { leave } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import type { Source } from '../../read/source';
import type { Edited } from '../edited';
import { addImport, setSpecifier, takeDefault } from '../imports/edit';
import { reformat } from '../prettier';
import { usesImports } from '../style';
import { contentsFor, type Needs } from './contents';
import { OwnedModule, textOfNewModule } from './file';
import { listInManifests } from './published';
import { placeModules, type Choice } from './places';
import { isImportSyntax, placeOfModule, specifierOf, type Place } from './specifier';

export class LocalModules {
  private readonly places: Place[];
  /** Weak, since an import holds the whole tree of its file. */
  private readonly placeOf: WeakMap<Import, Place>;
  private readonly owned = new Map<string, OwnedModule>();

  /** @param origins The imports of verror. */
  constructor(
    private readonly codebase: Codebase,
    origins: Import[],
    choice: Choice,
    private readonly readsNativeFields: boolean,
  ) {
    const selected = origins.filter(({ source }) => source.isSelected);
    const placed = placeModules(codebase, selected, choice);
    this.places = [...new Set(placed.values())];
    this.placeOf = new WeakMap(placed);
  }

  serves(origin: Import): boolean {
    return this.placeOf.has(origin);
  }

  /** Why the import's module, which the project has already, can't get what the import needs. */
  obstacleTo(flows: Flows, origin: Import): Obstacle | undefined {
    const place = this.placeOf.get(origin) as Place;
    const module = this.ownedAt(place.path);
    if (!module) return undefined;
    const needs = { meetsOtherClasses: true, readsNativeFields: this.readsNativeFields };
    const text = module.textFor([origin], contentsFor(flows, [origin], place, needs));
    return text instanceof Refusal ? this.explain(place.path, text) : undefined;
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

  /** The name of a local class in this file, to call helpers on. The file gets an import if it has none. */
  classIn(flows: Flows, source: Source): string | undefined {
    const isClosed = ({ path }: Place): boolean => {
      const outline = this.ownedAt(path)?.outline;
      return outline !== undefined && outline.main?.lastLine === undefined;
    };
    if (this.places.some(isClosed)) return undefined;
    const bound = flows.variableFor(
      source,
      ({ origin, member }) => origin.entry === 'local' && member === '',
    );
    if (bound) return bound;
    const specifier = this.specifierFor(source);
    const name = unusedName(source.syntax.program, 'VError');
    const existing = flows.imports.flatMap((origin) =>
      origin.source === source && origin.entry === 'local' ? origin.specifier : [],
    );
    if (specifier) addImport(source, ['VError', name], specifier, existing);
    return specifier && name;
  }

  /** The modules that are new or lack a part that is in use, and the manifests that must list them. */
  async edited(flows: Flows, meetsOtherClasses: boolean): Promise<Edited[]> {
    const { root, texts } = this.codebase;
    const needs: Needs = { meetsOtherClasses, readsNativeFields: this.readsNativeFields };
    const importers = flows.imports.filter(({ entry }) => entry === 'local');
    const edited: Edited[] = [];
    const added = new Map<string, Import[]>();
    for (const path of new Set(importers.map(({ file }) => file as string))) {
      const origins = importers.filter(({ file }) => file === path);
      const [first] = origins as [Import];
      const place =
        this.places.find((other) => other.path === path) ?? placeOfModule(this.codebase, path);
      const wanted = contentsFor(flows, origins, place, needs);
      const original = texts.get(path);
      const text =
        this.ownedAt(path)?.textFor(origins, wanted) ??
        textOfNewModule(flows, place, wanted, first.source.text);
      if (text instanceof Refusal) leave(first.specifier, this.explain(path, text));
      else if (text !== original) {
        const formatted = await reformat(root, path, original, text);
        edited.push({ path, original, text: formatted });
        if (original === undefined) added.set(path, origins);
      }
    }
    return [...edited, ...listInManifests(this.codebase, added)];
  }

  private ownedAt(path: string): OwnedModule | undefined {
    if (this.codebase.texts.has(path) && !this.owned.has(path))
      this.owned.set(path, new OwnedModule(this.codebase, path));
    return this.owned.get(path);
  }

  /** Keeps the code to paste for the report. */
  private explain(path: string, { reason, paste }: Refusal): Obstacle {
    if (paste) this.codebase.remarks.toPaste.push({ path, code: paste });
    return new Obstacle(
      `${shownPath(path)} lacks what this file needs, and ${reason}`,
      paste
        ? 'Paste the code that is printed below into the module, and run migrate again.'
        : 'Give --local the name of a new file.',
    );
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
