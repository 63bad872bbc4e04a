/** `text` as the inside of a JavaScript string, whichever of the three quotes is put around it. */
export function escapeString(text: string): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(/['`]|\$(?=\{)/g, '\\$&');
}

/** A relative path, as one word of a command. */
export function quoteForShell(text: string): string {
  return /^[\w.][\w./@-]*$/.test(text) ? text : `'./${text.replaceAll("'", "'\\''")}'`;
}
