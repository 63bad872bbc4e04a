import { isUtf8 } from 'node:buffer';

const BYTE_ORDER_MARK = '\uFEFF';

/** How a file's text was stored, so that what is not edited is written back byte for byte. */
export interface Encoding {
  /** 'latin1' stands for any other encoding: it maps each byte to one character and back. */
  charset: 'utf8' | 'utf16le' | 'utf16be' | 'latin1';
  mark: Buffer;
}

export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const charset = charsetOf(bytes);
  const markBytes = toBytes(BYTE_ORDER_MARK, charset === 'latin1' ? 'utf8' : charset);
  const mark = bytes.subarray(0, markBytes.length).equals(markBytes) ? markBytes : Buffer.alloc(0);
  const body = bytes.subarray(mark.length);
  const text =
    charset === 'utf16be' ? Buffer.from(body).swap16().toString('utf16le') : body.toString(charset);
  return { text, encoding: { charset, mark } };
}

export function encode(text: string, { charset, mark }: Encoding): Buffer {
  return Buffer.concat([mark, toBytes(text, charset)]);
}

export function lineEndOf(text: string): string {
  return /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
}

function charsetOf(bytes: Buffer): Encoding['charset'] {
  const start = bytes.length % 2 === 0 ? bytes.toString('hex', 0, 2) : '';
  if (start === 'fffe') return 'utf16le';
  if (start === 'feff') return 'utf16be';
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

function toBytes(text: string, charset: Encoding['charset']): Buffer {
  return charset === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, charset);
}
