// The engine stores 'save: ' + cause.message as a pointer to both parts, and makes the whole text only
// when someone reads it. Reading every message of a deep chain would so take quadratic memory.
const LONG_TEXT = 2 ** 12;
const CHARACTERS_OF_LONG_TEXTS = 2 ** 24;

/** Says whether the walk can afford to read this text, and counts it as read. */
export type MayRead = (text: string) => boolean;

/** For one walk. It may read any short text, and long ones until the budget is spent. */
export function readingBudget(): MayRead {
  let left = CHARACTERS_OF_LONG_TEXTS;
  return ({ length }) => {
    if (length <= LONG_TEXT) return true;
    left -= length;
    return left >= 0;
  };
}
