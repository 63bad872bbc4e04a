// A message that quotes its cause's shares that text until someone reads it, when the engine makes a
// copy. So reading each message of a deep chain takes quadratic memory. A walk may read this many
// characters, and after that only short texts.
const CHARACTERS = 2 ** 24;
const SHORT = 2 ** 12;

export type MayCompare = (text: string) => boolean;

/** For one walk. */
export function allowance(): MayCompare {
  let left = CHARACTERS;
  return ({ length }) => length <= SHORT || (left -= length) >= 0;
}
