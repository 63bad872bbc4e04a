import { WRAPPERS } from '../../test/native/samples';

/** For a library's /native entry: what its errors show. */
export function nativeCases(name) {
  return Object.fromEntries(
    Object.entries(WRAPPERS)
      .filter(([, [library]]) => library === name)
      .map(([title, [, wrap]]) => [
        title,
        (library) => {
          const cause = new TypeError('root');
          const err = wrap(library, cause);
          const tag = Object.prototype.toString.call(err);
          return [
            tag,
            err.name,
            err.message,
            String(err),
            err.cause === cause,
            Object.keys(err),
            typeof err.stack,
          ];
        },
      ]),
  );
}
