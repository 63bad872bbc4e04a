import type { Codebase } from '../../read/codebase';
import type { Source } from '../../read/source';
import { Follower } from './follow';
import { literalTextOf } from '../syntax';
import type { Import, Use } from './use';

/** Where the libraries go in the project, as its files are now. Any edit calls for a new one. */
export class Flows {
  readonly imports: Import[] = [];
  readonly uses: Use[];
  /** What is done with the project's own subclasses of verror. */
  readonly subclassUses: Use[];
  readonly sources: Source[];
  private readonly followers = new Map<Source, Follower>();
  private readonly byPath: Map<string, Source>;

  constructor(readonly codebase: Codebase) {
    this.sources = codebase.sources;
    this.byPath = new Map(this.sources.map((source) => [source.path, source]));
    this.uses = this.sources.flatMap((source) => this.of(source).uses);
    this.subclassUses = this.sources.flatMap((source) => this.of(source).subclassUses);
  }

  /** Also parses whatever imports a module that hands a library on, until no more turn up. */
  static ofAll(codebase: Codebase): Flows {
    for (let known = 0; ;) {
      const flows = new Flows(codebase);
      const handers = flows.sources.filter((source) => flows.of(source).exports.size > 0);
      if (handers.length === known) return flows;
      known = handers.length;
      codebase.parseImportersOf(new Set(handers.map(({ path }) => path)));
    }
  }

  of(source: Source): Follower {
    let follower = this.followers.get(source);
    if (follower) return follower;
    // Stored first, so that modules which import each other come to an end.
    follower = new Follower(source);
    this.followers.set(source, follower);

    for (const specifier of source.syntax.specifiers) {
      const text = literalTextOf(specifier.node) ?? '';
      const module = this.codebase.libraryAt(source.path, text);
      if (module) {
        const taken = { exports: new Set<string>(), statics: new Set<string>() };
        const origin: Import = { ...module, ...taken, source, specifier, uses: [] };
        this.imports.push(origin);
        if (module.entry !== 'other')
          follower.fromSpecifier(specifier, { origin, member: '', isModule: true });
      } else {
        const local = this.localModule(source, text);
        const exports = local && this.of(local).exports;
        if (exports?.size) follower.fromSpecifier(specifier, exports);
      }
    }
    return follower;
  }

  localModule(importer: Source, specifier: string): Source | undefined {
    return this.byPath.get(this.codebase.resolve(importer.path, specifier) ?? '');
  }
}
