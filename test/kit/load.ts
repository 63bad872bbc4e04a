import { createRequire } from 'node:module';

/** Node's own `require`, as a program in the repository's root has it. */
export const load = createRequire(new URL('../../package.json', import.meta.url));

/** The default export of a built package, through Node's own `import`. */
export async function importDefault(specifier: string): Promise<unknown> {
  return (await import(/* @vite-ignore */ specifier)).default;
}
