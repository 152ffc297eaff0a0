import { decode, encode } from '../base/files/text';

/** New bytes for a file, in the encoding and with the byte-order mark that it has. */
export function reencode(before: Buffer | undefined, text: string, path: string): Buffer {
  return before ? encode({ ...decode(before, path), text }) : Buffer.from(text);
}
