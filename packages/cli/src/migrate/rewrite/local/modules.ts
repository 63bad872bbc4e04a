// The project's local modules for one library, and the imports that lead to them.
import { groupBy } from '../../../group-by';
import { shownPath } from '../../../project/files';
import { obstacleToShape } from '../../analyse/obstacles/to-whole-module';
import { unusedName } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import { WHOLE_MODULE, type Import } from '../../analyse/uses/use';
import type { Dialect } from '../../local-module/dialect';
import { Refusal, wholeModule } from '../../local-module/write';
import type { Codebase } from '../../read/codebase';
import { factoryOf, hasLocalForm, ownModule, type Replaceable } from '../../read/library-module';
import { leave } from '../../read/remark-on';
import { Obstacle } from '../../read/remarks';
import type { Source } from '../../read/source';
import type { Edited } from '../edited';
import { addImport, setSpecifier, takeDefault, takeExport } from '../imports/edit';
import { usesImports } from '../style';
import { contentsFor, isOpen, type Needs } from './contents';
import { abilitiesFor, demandsOf } from './demands';
import { OwnedModule, textOfNewModule } from './file';
import { placeModules, type Choice } from './places';
import { polish, type Draft } from './polish';
import { listInManifests } from './published';
import { isImportSyntax, placeOfModule, specifierOf, type Place } from './specifier';
import { styleOf } from './style';
import { typingOf } from './typing';

export interface Order extends Choice {
  readsNativeFields: boolean;
  shortMessages: boolean;
}

export class LocalModules {
  readonly library: Replaceable;
  private readonly codebase: Codebase;
  private readonly places: Map<string, Place>;
  /** Weak, since an import holds the whole tree of its file. */
  private readonly placeOf: WeakMap<Import, Place>;
  private readonly owned = new Map<string, OwnedModule>();
  /** What a new module at each path must be able to do, and how it is typed. */
  private readonly flags = new Map<string, Partial<Dialect>>();
  private hasMoved = false;

  /** @param origins The imports of the library, in all of the project. */
  constructor(
    flows: Flows,
    origins: Import[],
    private readonly order: Order,
  ) {
    const { codebase } = flows;
    this.codebase = codebase;
    this.library = order.library;
    const selected = origins.filter((origin) => origin.source.isSelected && hasLocalForm(origin));
    const placed = placeModules(codebase, selected, order);
    this.places = new Map([...placed.values()].map((place) => [place.path, place]));
    this.placeOf = new WeakMap(placed);

    // A later run can't change the constructor, so it is written for the files that have yet to move too.
    const later = origins.filter((origin) => !placed.has(origin));
    const typing = placed.size > 0 ? typingOf(flows, origins) : {};
    for (const [place, own] of groupBy(placed.keys(), (origin) => placed.get(origin) as Place)) {
      const all = [...own, ...later];
      const abilities =
        this.library === 'verror' && abilitiesFor(codebase, all, isOpen(flows, all));
      this.flags.set(place.path, { ...typing, ...abilities, shortMessages: order.shortMessages });
    }
  }

  serves(origin: Import): boolean {
    return this.placeOf.has(origin);
  }

  /** Why the import's module, which the project has already, can't get what the import needs. */
  obstacleTo(flows: Flows, origin: Import): Obstacle | undefined {
    const place = this.placeOf.get(origin) as Place;
    if (this.library !== 'verror') return obstacleToShape(origin, place.isEsModule);
    const module = this.ownedAt(place.path);
    if (!module) return undefined;
    const wanted = contentsFor(flows, [origin], place, {
      ...this.order,
      meetsOtherClasses: true,
      isMoving: true,
    });
    const refusal = module.refusalOf(
      origin,
      wanted,
      demandsOf(this.codebase, [origin], isOpen(flows, [origin])),
    );
    return refusal && this.explain(place.path, refusal);
  }

  /** Points the import at its module. verror's module takes on the shape that the import expects. */
  move(origin: Import): void {
    const place = this.placeOf.get(origin) as Place;
    const factory = factoryOf(origin);
    const isWhole = this.library !== 'verror' || origin.exports.has(WHOLE_MODULE);
    setSpecifier(
      origin.specifier,
      this.link(origin.source, place, isImportSyntax(origin)) as string,
    );
    if (factory) takeExport(origin.specifier, factory);
    else if (place.isEsModule && isWhole) takeDefault(origin.specifier);
    Object.assign(origin, ownModule(place.path, this.library));
    this.hasMoved = true;
  }

  /** How a file that has no import to move can reach a module. */
  specifierFor(source: Source): string | undefined {
    let specifier: string | undefined;
    for (const place of this.places.values())
      specifier ??= this.link(source, place, usesImports(source));
    return specifier;
  }

  /** The name of a local VError in this file, to call helpers on. The file gets an import if it has none. */
  classIn(flows: Flows, source: Source): string | undefined {
    const isClosed = (path: string): boolean => {
      const outline = this.ownedAt(path)?.outline;
      return outline !== undefined && outline.main?.lastLine === undefined;
    };
    if (this.library !== 'verror' || [...this.places.keys()].some(isClosed)) return undefined;
    const isOurs = ({ entry, library }: Import): boolean =>
      entry === 'local' && library.name === 'verror';
    const bound = flows.variableFor(
      source,
      ({ origin, member }) => isOurs(origin) && member === '',
    );
    if (bound) return bound;
    const specifier = this.specifierFor(source);
    const name = unusedName(source.syntax.program, 'VError');
    const existing = flows.imports.flatMap((origin) =>
      origin.source === source && isOurs(origin) ? origin.specifier : [],
    );
    if (specifier) addImport(source, ['VError', name], specifier, existing);
    return specifier && name;
  }

  /** The modules that are new or lack a part that is in use, and the manifests that must list them. */
  async edited(flows: Flows, meetsOtherClasses: boolean): Promise<Edited[]> {
    const needs: Needs = { ...this.order, meetsOtherClasses, isMoving: this.hasMoved };
    const importers = flows.imports.filter(
      ({ entry, library }) => entry === 'local' && library.name === this.library,
    );
    const drafts: Draft[] = [];
    const added = new Map<string, Import[]>();
    for (const [path, origins] of groupBy(importers, ({ file }) => file as string)) {
      const original = this.codebase.texts.get(path);
      const text = this.textOf(flows, path, origins, needs);
      if (text === original) continue;
      drafts.push({ path, original, text, importers: origins.map(({ source }) => source.path) });
      if (original === undefined) added.set(path, origins);
    }
    return [...(await polish(this.codebase, drafts)), ...listInManifests(this.codebase, added)];
  }

  private textOf(flows: Flows, path: string, origins: Import[], needs: Needs): string {
    const [first] = origins as [Import];
    const original = this.codebase.texts.get(path);
    const place = this.places.get(path) ?? placeOfModule(this.codebase, path);
    const flags = this.flags.get(path) ?? {};
    if (this.library !== 'verror')
      return (
        original ??
        wholeModule(this.library, styleOf(this.codebase, place, first.source.text, flags))
      );

    const wanted = contentsFor(flows, origins, place, needs);
    const module = this.ownedAt(path);
    if (!module) return textOfNewModule(flows, place, wanted, first.source.text, flags);
    const text = module.faultFor(origins) ?? module.textWith(wanted);
    if (!(text instanceof Refusal)) return text;
    const culprit = origins.find((origin) => module.faultFor([origin])) ?? first;
    leave(culprit.specifier, this.explain(path, text));
    return module.outline.text;
  }

  private ownedAt(path: string): OwnedModule | undefined {
    if (this.library === 'verror' && this.codebase.texts.has(path) && !this.owned.has(path))
      this.owned.set(path, new OwnedModule(this.codebase, path, this.flags.get(path) ?? {}));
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
    this.codebase.ownModules.set(place.path, ownModule(place.path, this.library));
    return specifier;
  }
}
