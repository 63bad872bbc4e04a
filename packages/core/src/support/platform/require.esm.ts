/** An ES module has no `require`. */
export function requireBuiltIn(): undefined {
  return undefined;
}
