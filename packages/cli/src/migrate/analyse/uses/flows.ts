import type { NodePath } from '@babel/traverse';
import type { Codebase } from '../../read/codebase';
import { hasLocalForm } from '../../read/library-module';
import { sourceOf, type Source } from '../../read/source';
import { literalTextOf } from '../syntax';
import { Follower } from './follow';
import { isConstructionSite, type Import, type LibraryValue, type Use } from './use';

/** Where the libraries go in the project's files, as those were last parsed. */
export class Flows {
  readonly imports: Import[] = [];
  readonly uses: Use[];
  readonly sources: Source[];
  private readonly followers = new Map<Source, Follower>();

  constructor(readonly codebase: Codebase) {
    this.sources = [...codebase.sources.values()];
    this.sources.forEach((source) => this.of(source));
    this.uses = this.imports.flatMap(({ uses }) => uses);
  }

  /** Also parses whatever imports a module that hands a library on, until no more turn up. */
  static ofAll(codebase: Codebase): Flows {
    let known = 0;
    for (;;) {
      const flows = new Flows(codebase);
      const handers = flows.sources.filter((source) => flows.of(source).exports.size > 0);
      if (handers.length === known) return flows;
      known = handers.length;
      codebase.parseImportersOf(handers.map(({ path }) => path));
    }
  }

  /** The sites in the selected files. Those of error 7 count only in a run over that library. */
  sitesOf(library: string | undefined): Use[] {
    const counts = ({ origin }: Use): boolean =>
      library === undefined ? origin.entry !== 'other' : origin.library.name === library;
    return this.uses.filter(
      (use) => isConstructionSite(use) && use.source.isSelected && counts(use),
    );
  }

  of(source: Source): Follower {
    let follower = this.followers.get(source);
    if (follower) return follower;
    // Stored first, so that modules which import each other come to an end.
    follower = new Follower();
    this.followers.set(source, follower);

    for (const specifier of source.syntax.specifiers) {
      const module = this.codebase.libraryAt(source.path, literalTextOf(specifier.node) ?? '');
      if (module) {
        const taken = { exports: new Set<string>(), statics: new Set<string>() };
        const origin: Import = { ...module, ...taken, source, specifier, uses: [], heirs: [] };
        this.imports.push(origin);
        if (module.entry !== 'other' || hasLocalForm(module))
          follower.fromSpecifier(specifier, { origin, member: '', isModule: true });
      } else {
        const local = this.moduleAt(specifier);
        const exports = local && this.of(local).exports;
        if (exports?.size) follower.fromSpecifier(specifier, exports);
      }
    }
    return follower;
  }

  /** What this expression does with a library, or with one of the project's subclasses of verror. */
  useAt(path: NodePath): Use | undefined {
    return this.of(sourceOf(path)).uses.get(path.node);
  }

  /** The file's top-level variable that holds such a value when the program runs. */
  variableFor(source: Source, isWanted: (value: LibraryValue) => boolean): string | undefined {
    for (const [{ identifier, scope, path }, value] of this.of(source).bindings) {
      if (value instanceof Map || value.isSubclass || scope.parent) continue;
      const isType = path.find(({ node }) => 'importKind' in node && node.importKind === 'type');
      if (!isType && isWanted(value)) return identifier.name;
    }
    return undefined;
  }

  /** The parsed file that a specifier names. */
  moduleAt(specifier: NodePath): Source | undefined {
    const { sources, resolver } = this.codebase;
    const text = literalTextOf(specifier.node) ?? '';
    return sources.get(resolver.codeOf(sourceOf(specifier).path, text) ?? '');
  }
}
