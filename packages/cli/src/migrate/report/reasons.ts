import type { ReviewKind } from '../read/remarks';

/** Why each kind is to be checked. They are printed in this order, the likeliest to break a build first. */
export const REASONS: Record<ReviewKind, string> = {
  'tsconfig-lib':
    "TypeScript knows of a cause only with the library es2022.error. Until you add it, the project won't compile.",
  unread:
    "The codemod can't read these files. They still use the legacy library, and their calls of `cause()` throw on migrated errors.",
  published:
    "These packages can be published, so their users see the change: `err.cause` and a MultiError's `errors` are no longer functions, errors that leave verror have no `jse_*` or `ase_errors` fields, and the new errors need Node 16.9. Release it as a breaking change.",
  helper:
    'These helpers now see through every kind of cause, built-in errors included, so they can find a cause, a name or info where they found none. They also no longer throw on a value that is no error.',
  'class-test':
    'These now test for your own class. An error that a dependency makes with verror no longer passes.',
  subclass:
    'These classes now take `(message, { cause, name, info })`, and their `toString()` goes by `name`. Every call that the codemod could follow is rewritten.',
  'old-style':
    "These constructor functions take the same arguments, and now inherit from your own class. Their errors have a standard `cause`, and their `toString()` goes by `name` and leaves a WError's cause out.",
  compared:
    'These errors are compared in a test. A strict comparison fails if the other one is of another class now, as one from a dependency is.',
  mock: 'A mock applies to one specifier only, so it misses the files that import the library by another.',
  snapshot: "These snapshots have verror's names or fields in them. Run the tests.",
  serialized:
    "A standard `cause` is not enumerable, so JSON and copies of an error leave it out, with its code and info. Off verror, they leave out `message` too. Causeway's docs/logging.md has recipes.",
  logger:
    "These loggers printed a VError's causes, with their codes and info, and now need a recipe from Causeway's docs/logging.md.",
  'chain-reader':
    'These installed packages read chains as verror does. If you pass them your errors, they may miss the causes and info.',
  'info-field': "`info` was not set on a VError. Now it holds the error's info.",
  name: "A plain error's `name` is Error, which shows in stacks and in `toString()`. If it was a WError, `toString()` no longer has its cause.",
  'assumed-error':
    'These are taken for errors, though no type proves it. verror would have read a string as the format and an object as options, and thrown on undefined.',
  'no-format':
    'These are read at run time as a cause or as options. If one is a string, verror would have read it as the format.',
  percent:
    'These messages have data in them. A `%` in the data is now printed as it is, where verror read it as a directive or threw.',
  unprinted:
    'verror ignored these arguments, since the format has no directive for them, and they are gone now. One may have been meant as the cause.',
  'short-message': "These messages no longer end in the cause's, as --short-messages asks.",
  inspect:
    '`%j` is now `util.inspect`, which prints null and undefined without quotes, and needs Node.',
  'leading-colon':
    "verror began these messages with ': ', and they still do. You may want to take that out.",
};
