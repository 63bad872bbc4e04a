export type ReviewKind = keyof typeof REASONS;

/** The changes that a program could notice, in the order of the report: what can throw, what changes logs and tests, and the rest. */
export const REASONS = {
  unread:
    "The codemod can't read these files. They still use the legacy library, and their calls of `cause()` throw on migrated errors.",
  'handed-on':
    "These hand the library to code that the codemod can't follow. The local class needs `new`, where verror did not.",
  'method-test':
    "These tell verror's errors by a method that is a property now. An error with no cause has none, and a built-in error may have one, of any type.",
  'plain-guard':
    "These guards now accept any error whose `cause` is an Error, since nothing tells a plain error of yours from another's. They no longer accept one that has no cause. --to local keeps their meaning.",
  annotation:
    'To TypeScript, the VError of one entry is no VError of the other, so these types are now `Error`, which both are. Once every file has moved, you can put the class back.',
  mock: 'A mock applies to one specifier only, so it misses the files that import the library by another.',
  pino: "pino's default serializer leaves out the fields of a standard `cause`, such as its `code` and info. It also adds the cause's message to the error's own, which has it already: `save: disk full` is logged as `save: disk full: disk full`. If you can't reach pino's options, --to local --short-messages keeps the message as it was.",
  'tests-only':
    "Only tests import verror here, so they may be testing how your code treats verror's own errors. If so, undo this run, and keep verror as a dev dependency.",
  name: 'A plain error is named Error, not VError, and is `{}` in JSON and in a spread. If it was a WError, `toString()` no longer has its cause. --to local keeps all of these.',
  named:
    'These are plain errors that get their `name` afterwards. In Chromium and workerd their stacks start with `Error`, and `postMessage` drops the name.',
  serialized:
    "These lines hand an error to a serializer or a logger. A standard `cause` is not enumerable, so they may leave it out, and a plain error's `message` too. Causeway's docs/logging.md has recipes.",
  logger:
    "These loggers printed a VError's causes, with their codes and info, and now need a recipe from Causeway's docs/logging.md.",
  'cause-key':
    "JSON, a spread and `Object.keys` now list an error's cause as `cause`, where verror had `jse_cause`. Code that skips the old key and adds `cause` itself now meets the cause twice. These lines name the old key, or assert on the new one. `err.jse_cause` can still be read.",
  'chain-reader':
    'These installed packages read chains as verror does. If you pass them your errors, they may miss causes, info and the members of a MultiError.',
  published:
    "These packages can be published, so their users see the change: `err.cause` and a MultiError's `errors` are no longer functions. What `--to plain` converts also has no `jse_*` fields, and needs Node 16.9. Release it as a breaking change. If you never publish one, set `private` to true in its package.json before you migrate, and a local module gets only the helpers that you use.",
  compared:
    'These tests compare errors, and those that they can see now have two classes: Error and VError. With --local, they keep one.',
  snapshot: "These snapshots have verror's names or fields in them. Run the tests.",
  'snapshot-cause':
    'Jest 30 adds a `Cause:` line to the snapshot of an error that has a standard `cause`. Run these tests, and update their snapshots.',
  helper:
    'These helpers now see through every kind of cause, built-in errors included, so they can find a cause, a name or info where they found none. They also no longer throw on a value that is no error.',
  'info-field': "`info` was not set on a VError. Now it holds the error's info.",
  'tsconfig-lib':
    'TypeScript knows of a cause only with the library es2022.error, so the diff adds it.',
  'ignored-option':
    'verror has no such option, so these errors were lost, and still are. One may have been meant as the `cause`.',
  'assumed-error':
    'These are taken for errors, though no type proves it. verror would have read a string as the format and an object as options, and thrown on undefined.',
  'assumed-format':
    'These are taken for messages, though no type proves it. verror would have read an error as the cause, and an object as options.',
  percent:
    'These messages have data or a stray `%` in them. Such a `%` is now printed as it is, where verror read it as a directive or threw.',
  inspect:
    '`%j` is now a call of `util.inspect`, which needs Node, and prints null and undefined without quotes.',
  unprinted:
    'verror ignored these arguments, since the format has no directive for them, and they are gone now. One may have been meant as the cause.',
  'short-message': "These messages no longer end in the cause's, as --short-messages asks.",
  'leading-colon':
    "verror began these messages with ': ', and they still do. You may want to take that out.",
};
