import ts from 'typescript';

export interface DeclaredExports {
  values: string[];
  types: string[];
}

/** What `<folder>/<name><extension>` exports by name: the list that its ES module must offer. */
export function declaredExports(
  names: string[],
  fileOf = (name: string): string => `types/${name}.d.ts`,
): Map<string, DeclaredExports> {
  const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve };
  const program = ts.createProgram(names.map(fileOf), options);
  const checker = program.getTypeChecker();

  function exportsOf(name: string): DeclaredExports {
    const file = program.getSourceFile(fileOf(name));
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${fileOf(name)} is missing, or is not a module`);
    const declared: DeclaredExports = { values: [], types: [] };
    for (const symbol of checker.getExportsOfModule(module)) {
      if (symbol.name === 'prototype' || symbol.name === 'default') continue;
      const { flags } =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      declared[flags & ts.SymbolFlags.Value ? 'values' : 'types'].push(symbol.name);
    }
    return declared;
  }

  return new Map(names.map((name) => [name, exportsOf(name)]));
}
