// The migrated class that a rewritten line has to name, as in `err instanceof VError`.
import { unusedName } from '../../analyse/syntax';
import type { Flows } from '../../analyse/uses/flows';
import type { Source } from '../../read/source';
import { addImport } from '../imports/edit';
import type { LocalModules } from '../local/modules';

/** Each import is added once, and only if the file has none that serves. */
export class ClassNames {
  private readonly known = new Map<string, string | undefined>();

  constructor(
    private readonly flows: Flows,
    private readonly source: Source,
    private readonly modules: LocalModules | undefined,
  ) {}

  /** The VError of a local module. */
  local(): string | undefined {
    return this.once('local', () => this.modules?.classIn(this.flows, this.source));
  }

  /** A class of verror or of error, from a local module or else from /native. */
  of(library: string, name: string): string | undefined {
    if (library !== 'verror') return this.native(library, name, name);
    const main = this.local() ?? this.native(library, 'VError', '');
    return main && (name === 'VError' ? main : `${main}.${name}`);
  }

  private native(library: string, name: string, member: string): string | undefined {
    const { flows, source } = this;
    const origins = flows.imports.filter(
      (origin) => origin.entry === 'native' && origin.library.name === library,
    );
    return this.once(`${library}.${name}`, () => {
      const bound = flows.variableFor(
        source,
        (value) => origins.includes(value.origin) && value.member === member,
      );
      const neighbour = origins.find((origin) => origin.source.package === source.package);
      if (bound || !neighbour) return bound;
      const variable = unusedName(source.syntax.program, name);
      const existing = origins.flatMap((origin) =>
        origin.source === source ? origin.specifier : [],
      );
      addImport(source, [name, variable], `${neighbour.packageName}/native`, existing);
      return variable;
    });
  }

  private once(key: string, find: () => string | undefined): string | undefined {
    if (!this.known.has(key)) this.known.set(key, find());
    return this.known.get(key);
  }
}
