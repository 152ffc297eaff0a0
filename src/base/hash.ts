/** The first `length` hex digits of SHA-256. Node's crypto is slow to load, so that waits until it is needed. */
export function hashOf(content: Buffer | string, length: number): string {
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(content).digest('hex').slice(0, length);
}
