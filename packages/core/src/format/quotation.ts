// How one message quotes another: 'read failed: disk full', 'I could not save, because disk full.'
const LEAD_IN = /(?::|,? because| -) $/;
const LONGEST_LEAD_IN = ', because '.length;
const END_OF_QUOTE = /^(?:$|[.,;\n]| \()/;

function leadInAt(message: string, start: number): string {
  return LEAD_IN.exec(message.slice(Math.max(0, start - LONGEST_LEAD_IN), start))?.[0] ?? '';
}

/** Whether that part of `message` has a lead-in before it and a stop after it: 'x: full', but not 'x is full'. */
export function isQuotation(message: string, start: number, length: number): boolean {
  const end = start + length;
  return leadInAt(message, start) !== '' && END_OF_QUOTE.test(message.slice(end, end + 2));
}

export function withoutQuotation(message: string, start: number, length: number): string {
  const before = message.slice(0, start - leadInAt(message, start).length);
  return (before + message.slice(start + length)).trim();
}
