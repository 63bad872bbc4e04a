// Whether Node is there is found out at run time, since a bundle for browsers may well run in it.
import { requireBuiltIn } from './require';

interface BuiltIns {
  assert: typeof import('node:assert');
  util: typeof import('node:util');
}

/** Read from `globalThis`, because some bundlers answer a bare `process` with a polyfill. */
function currentProcess(): NodeJS.Process | undefined {
  const { process } = globalThis;
  return process?.versions?.node ? process : undefined;
}

// A test may put a stub in its place later.
const atLoad = /* @__PURE__ */ currentProcess();

export function nodeProcess(): NodeJS.Process | undefined {
  return atLoad ?? currentProcess();
}

/** One export of a module of Node's, which is loaded on first use. Elsewhere, nothing. */
export function fromNode<Name extends keyof BuiltIns, Key extends keyof BuiltIns[Name]>(
  name: Name,
  key: Key,
): BuiltIns[Name][Key] | undefined {
  const process = nodeProcess();
  if (!process) return undefined;
  const pick = (loaded: unknown): BuiltIns[Name][Key] | undefined =>
    (loaded as BuiltIns[Name] | undefined)?.[key];
  // Node before 20.16 lacks the first way, and a bundler may have emptied the second.
  return (
    pick(process.getBuiltinModule?.(name)) ??
    pick(requireBuiltIn(name)) ??
    pick(process.mainModule?.require(name))
  );
}
