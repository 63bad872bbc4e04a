export function codify(text: string | undefined): string {
  if (!text) return '';
  return text
    .replace(/[^\da-z]{1,100}/gi, '_')
    .replace(/_$/, '')
    .toLowerCase();
}
