/** The frames that `others` lacks. An error shares its outer frames with a cause that was made nearby. */
export function dropSharedFrames(frames: string[], others: string[]): string[] {
  const shared = new Set(others);
  return frames.filter((frame) => !shared.has(frame));
}
