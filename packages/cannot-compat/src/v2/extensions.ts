import { hasOwn, type Fields } from '@causeway/core/internal';
import type Public from '../../types/index';
import { definePermanent } from './state';

type Options = Public.ExtendOptions | undefined;

/** Adds `use`, `extend` and `curtail`. Their complaints are errors of `cannot` itself. */
export function addExtensionApi(cannot: typeof Public): void {
  const extensions = new Set<unknown>();

  function addProperty(target: object, name: string, value: unknown, options: Options): void {
    const type = options ? options.type : 'proto';
    if (type !== 'proto' && type !== 'get') return;
    const refuse = (reason: string): Error =>
      cannot('extend', type === 'get' ? 'prototype with getter' : 'prototype').because(reason);

    if (hasOwn(target, name)) throw refuse('the property already exists');
    if (type === 'proto') return definePermanent(target, name, value);
    if (typeof value !== 'function') throw refuse('value needs to be a function');
    Object.defineProperty(target, name, {
      get: value as () => unknown,
      enumerable: true,
      configurable: true,
    });
  }

  definePermanent(cannot, 'use', function use(this: unknown, extension: (cannot: unknown) => void) {
    if (extensions.has(extension)) return false;
    extensions.add(extension);
    extension.call(this, cannot);
    return true;
  });
  definePermanent(
    cannot,
    'extend',
    function extend(name: string, value: unknown, options: Options) {
      addProperty(cannot.prototype, name, value, options);
    },
  );
  definePermanent(
    cannot.prototype,
    'extend',
    function extendInstance(this: object, name: string, value: unknown, options: Options) {
      addProperty(this, name, value, options);
    },
  );
  definePermanent(cannot, 'curtail', function curtail(name: string) {
    // `delete` throws for what `extend` added as a value, which is not configurable.
    // eslint-disable-next-line @typescript-eslint/no-dynamic-delete
    return hasOwn(cannot.prototype, name) && delete (cannot.prototype as unknown as Fields)[name];
  });
}
