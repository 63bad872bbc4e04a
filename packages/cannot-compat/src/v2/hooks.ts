import type Public from '../../types/index';
import { definePermanent } from './state';

type Hook = (...args: unknown[]) => void;

/** Adds `hook`, `unhook` and `executeHook`. */
export function addHookApi(cannot: typeof Public): void {
  const hooks: Record<string, Hook[]> = { create: [] };

  function hooksNamed(name: string, verb: string): Hook[] {
    const list = hooks[name];
    if (!list) throw cannot(verb, name).because('a hook with that name does not exist');
    return list;
  }

  definePermanent(cannot, 'hook', function hook(name: string, added: Hook) {
    const list = hooksNamed(name, 'hook into');
    if (list.includes(added))
      throw cannot('hook into', name).because('a hook for that function already exists');
    list.push(added);
  });
  definePermanent(cannot, 'unhook', function unhook(name: string, removed: Hook) {
    const list = hooksNamed(name, 'unhook');
    // A hook that was never added takes the last one with it.
    list.splice(list.indexOf(removed), 1);
  });
  definePermanent(
    cannot,
    'executeHook',
    function executeHook(this: unknown, name: string, args: unknown[]) {
      for (const run of hooks[name] as Hook[]) run.apply(this, args);
    },
  );
}
