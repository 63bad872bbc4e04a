import ts from 'typescript';

export interface DeclaredExports {
  values: string[];
  types: string[];
}

/**
 * What each of these TypeScript files exports by name, which is what its ES module must offer.
 * It gives a function to ask, because one program for all the files is much faster than one for each.
 */
export function readDeclaredExports(paths: string[]): (path: string) => DeclaredExports {
  const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve };
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();

  return (path) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is missing, or is not a module`);
    const declared: DeclaredExports = { values: [], types: [] };
    for (const symbol of checker.getExportsOfModule(module)) {
      if (symbol.name === 'prototype' || symbol.name === 'default') continue;
      const { flags } =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      declared[flags & ts.SymbolFlags.Value ? 'values' : 'types'].push(symbol.name);
    }
    return declared;
  };
}
