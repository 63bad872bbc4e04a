// The code that gives a module what it lacks. A new module is the bare class with these additions,
// so a first run and a later one take the same way.
import * as t from '@babel/types';
import { CLASSES, TYPES, type Contents } from './contents';
import type { Outline } from './outline';
import type { Style } from './style';
import { renamed, templateFor, type Part, type Template } from './template';

// The project's code names these, so the module's own declaration of one is taken as it is.
const PUBLIC = [...CLASSES, ...TYPES, 'errorFromList'];

export function missingFrom({ has }: Outline, wanted: Contents): Contents {
  const lacking = <Name extends string>(names: Name[], present: Name[]): Name[] =>
    [...new Set(names)].filter((name) => !present.includes(name));
  return {
    exports: lacking(wanted.exports, has.exports),
    statics: lacking(wanted.statics, has.statics),
    types: lacking(wanted.types, has.types),
    tested: lacking(wanted.tested, has.tested),
    extras: lacking(wanted.extras, has.extras),
  };
}

export class Additions {
  private readonly template: Template;
  /** The parts to add, by the template's names. */
  private readonly added = new Set<string>();
  /** What the module calls each top-level name of the template. */
  private readonly names = new Map<string, string>();
  /** The declarations that are added with `export` in front. */
  private readonly exportedInline = new Set<string>();
  private readonly staticFields: string[] = [];
  /** The short statements that end the module, in paragraphs. */
  private readonly closing: string[][] = [];
  /** The names that the additions would declare, and that the module has for something else. */
  readonly clashes: string[] = [];

  constructor(
    private readonly module: Outline,
    private readonly style: Style,
    missing: Contents,
  ) {
    const { dialect } = style;
    const { isEsModule } = dialect;
    this.template = templateFor(dialect);
    this.names.set('VError', module.main?.name ?? 'VError');
    missing.extras.forEach((extra) => this.include(extra));
    const exported = missing.exports.filter(
      (name) => dialect.isTypeScript || !TYPES.includes(name),
    );
    // In CommonJS, `module.exports.WError = WError` sets `VError.WError` too.
    const isClass = !isEsModule && [...exported, ...module.has.exports].includes('default');
    const statics = missing.statics.filter(
      (name) => !(isClass && exported.includes(name) && PUBLIC.includes(name)),
    );
    this.closing.push(
      statics.flatMap((name) => this.addStatic(name)),
      dialect.isTypeScript ? this.addTypes(missing.types) : [],
      missing.tested.map((name) => `${this.use('acceptByName')}(${this.use(name)}, '${name}');`),
      exported
        .toSorted((a, b) => Number(b === 'default') - Number(a === 'default'))
        .flatMap((name) => (isEsModule ? this.addExport(name) : this.addCommonJs(name))),
    );
  }

  /** The paragraphs of code for each place. */
  at(place: Part['place']): string[] {
    const parts = [...this.template]
      .filter(([name, part]) => this.added.has(name) && part.place === place)
      .map(([name, part]) => {
        const text = renamed(part, this.names);
        return this.exportedInline.has(name) ? withExport(text) : text;
      });
    const closing = this.closing.map((lines) => lines.join('\n'));
    const more = { before: [], inside: this.staticFields, after: closing }[place];
    return [...parts, ...more].filter(Boolean);
  }

  /** Makes sure that the module has a top-level part, and gives its name there. */
  use(name: string): string {
    const known = this.names.get(name);
    if (known) return known;
    const { declarations, exported } = this.module;
    const own = (PUBLIC.includes(name) && exported.get(name)) || name;
    if (this.hasPart(name, own)) return this.names.set(name, own).get(name) as string;

    let free = name;
    for (let number = 2; declarations.has(free) && !this.hasPart(name, free); number++)
      free = name + number;
    this.names.set(name, free);
    if (!declarations.has(free)) this.include(name);
    return free;
  }

  /** A private function counts only while it is the template's, since the owner may have changed what it does. */
  private hasPart(name: string, ownName: string): boolean {
    const own = this.module.declarations.get(ownName);
    if (!own || PUBLIC.includes(name) || name === 'inspect') return Boolean(own);
    const { node } = this.template.get(name) as Part;
    return t.isNodesEquivalent({ ...own, id: null } as t.Node, { ...node, id: null } as t.Node);
  }

  private include(name: string): void {
    this.added.add(name);
    this.template.get(name)?.needs.forEach((needed) => this.use(needed));
  }

  private addStatic(name: string): string[] {
    if (this.template.has(`static ${name}`)) {
      this.include(`static ${name}`);
      return [];
    }
    const value = this.use(name);
    const field = `  declare static ${name}: typeof ${value};`;
    if (this.style.dialect.isTypeScript) this.staticFields.push(field);
    return [`${this.use('VError')}.${name} = ${value};`];
  }

  private addTypes(types: string[]): string[] {
    if (types.length === 0) return [];
    const lines = types.map((name) =>
      TYPES.includes(name)
        ? `  export type { ${aliased(this.use(name), name)} };`
        : `  export type ${name} = InstanceType<typeof ${this.use(name)}>;`,
    );
    const keyword = this.module.main?.isExported ? 'export declare' : 'declare';
    return [`${keyword} namespace ${this.use('VError')} {`, ...lines, '}'];
  }

  private addExport(name: string): string[] {
    if (name === 'default') return [`export default ${this.use('VError')};`];
    if (!PUBLIC.includes(name)) {
      if (this.module.declarations.has(name)) this.clashes.push(name);
      const owner = this.withHelper(name);
      // `isolatedDeclarations` wants the type of each export written out.
      return this.style.dialect.isTypeScript
        ? [`export const ${name}: typeof ${owner}.${name} = ${owner}.${name};`]
        : [`export const { ${name} } = ${owner};`];
    }
    const own = this.use(name);
    if (own === name && this.added.has(name)) {
      this.exportedInline.add(name);
      return [];
    }
    return [`export ${TYPES.includes(name) ? 'type ' : ''}{ ${aliased(own, name)} };`];
  }

  private addCommonJs(name: string): string[] {
    if (name !== 'default') {
      const value = PUBLIC.includes(name) ? this.use(name) : `${this.withHelper(name)}.${name}`;
      return [`module.exports.${name} = ${value};`];
    }
    const main = this.use('VError');
    const hasOthers = this.module.has.exports.length > 0;
    return [`module.exports = ${hasOthers ? `Object.assign(${main}, module.exports)` : main};`];
  }

  /** Makes sure that the main class has this helper, and gives the class's name. */
  private withHelper(name: string): string {
    if (!this.module.has.statics.includes(name)) this.include(`static ${name}`);
    return this.use('VError');
  }
}

/** Puts `export` after the comment that a declaration may start with. */
export function withExport(declaration: string): string {
  return declaration.replace(/^(?=\w)/m, 'export ');
}

function aliased(variable: string, name: string): string {
  return variable === name ? name : `${variable} as ${name}`;
}
