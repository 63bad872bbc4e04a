import { libraryModuleOf, resolveLocal } from '../sources/resolve';
import type { Source } from '../sources/source';
import { literalTextOf } from '../syntax';
import { Follower } from './follow';
import type { Import, Use } from './values';

/** Where the libraries go in the project, as its files are now. Any edit calls for a new one. */
export class Flows {
  readonly imports: Import[] = [];
  readonly uses: Use[];
  private readonly followers = new Map<Source, Follower>();
  private readonly byPath: Map<string, Source>;

  constructor(readonly sources: Source[]) {
    this.byPath = new Map(sources.map((source) => [source.path, source]));
    this.uses = sources.flatMap((source) => this.of(source).uses);
  }

  of(source: Source): Follower {
    let follower = this.followers.get(source);
    if (follower) return follower;
    // Stored first, so that modules which import each other come to an end.
    follower = new Follower(source);
    this.followers.set(source, follower);

    for (const specifier of source.syntax.specifiers) {
      const text = literalTextOf(specifier.node) ?? '';
      const module = libraryModuleOf(text);
      if (module) {
        const origin: Import = { ...module, source, specifier, uses: [] };
        this.imports.push(origin);
        if (module.entry !== 'other') follower.fromSpecifier(specifier, { origin, member: '' });
      } else {
        const local = this.localModule(source, text);
        const exports = local && this.of(local).exports;
        if (exports?.size) follower.fromSpecifier(specifier, exports);
      }
    }
    return follower;
  }

  localModule(importer: Source, specifier: string): Source | undefined {
    return this.byPath.get(
      resolveLocal(importer.path, specifier, (path) => this.byPath.has(path)) ?? '',
    );
  }
}

export function importsVError({ imports }: Flows): boolean {
  return imports.some(({ library }) => library.name === 'verror');
}
