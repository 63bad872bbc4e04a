// Where today's build may differ from a release. Each must apply to something, so none goes stale.

const lengths = (where) => ({
  where,
  why: 'A constructor has the `length` that it has on the default entry.',
});

const RERROR_HEADING = {
  where: /an RError without a message: fullStack$/,
  why: "The original rerror's stack is headed 'Error', so the link's name was missing.",
};

const CORRECTED_AFTER_0_4 = [
  {
    where: /^a last argument with a cause$/,
    why: 'The standard signature dropped its cause in silence.',
  },
  {
    where: /^a message that is cut to its ending: /,
    why: 'The text that was cut came back, from the cause or from the old heading.',
  },
  {
    where: /^a message that is kept over a masked cause: fullMessage$/,
    why: 'Which of two messages was edited was a guess. Now the one that quotes the other is the truth.',
  },
];

const EDITED_MESSAGE = {
  where: /^a message that is (?:masked|given a prefix): /,
  why: 'The readers showed the message from before the edit.',
};

const APPENDED_HEADING = {
  where: /^errr around an RError without a message: fullStack$/,
  why: "The copy of a cause's stack that errr appends kept a heading that was out of date.",
};

export const RESULTS = {
  '0.1.0': [
    ...CORRECTED_AFTER_0_4,
    EDITED_MESSAGE,
    RERROR_HEADING,
    {
      where: /^verror \w+ around (?:an RError.*|a text|a number|data|false): helpers$/,
      why: '`VError.cause` gave values that are no errors, against its type. `err.cause` has them.',
    },
    {
      where: /^verror WError around (?:a text|a number|data|false): text$/,
      why: "A WError's `toString()` dropped a cause that is no error.",
    },
    {
      where: /MultiError around a list: fullStack$/,
      why: 'The members of a list within a list could not be told from the outer ones.',
    },
    {
      where: /^errr around (?:a text|a number|data): (?:stack|fullStack)$/,
      why: "An appended value without a stack was printed as 'undefined'.",
    },
    {
      where: /^cannot around data: (?:fields|stack|text|chain|fullStack)$/,
      why: "A reason that is data was printed as '[object Object]'.",
    },
    lengths(/^(?:verror\/native MultiError|cannot\/native ): length$/),
  ],
  '0.2.0': [
    ...CORRECTED_AFTER_0_4,
    EDITED_MESSAGE,
    RERROR_HEADING,
    { where: /^errr around false: /, why: '`appendTo` took a falsy value for the cause.' },
    {
      where: /^cannot around an RError without a message: (?:fields|stack|text|chain|fullStack)$/,
      why: "A reason with only a `toString()` was printed as '(No reason)'.",
    },
    lengths(/^(?:verror|rerror|error|cannot)\/native (?:\w+Error)?: length$/),
  ],
  '0.3.0': [...CORRECTED_AFTER_0_4, APPENDED_HEADING],
  '0.4.0': [...CORRECTED_AFTER_0_4, APPENDED_HEADING],
};

export const TYPES = {
  '0.1.0': [
    {
      where: /is<Error>\(\)\(wrapf/,
      why: 'The cause is still an Error, and has any other field too, as code for the original needs. Only a test for the very same type can tell.',
    },
  ],
  '0.2.0': [],
  '0.3.0': [],
  '0.4.0': [],
};
