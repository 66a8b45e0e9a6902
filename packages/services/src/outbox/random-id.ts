/** 128 random bits. Pages on plain HTTP lack `crypto.randomUUID`, and React Native has no `crypto` at all. */
export function randomId(): string {
  const bytes = new Uint8Array(16);
  const random = globalThis.crypto?.getRandomValues?.(bytes) ?? bytes.map(() => Math.random() * 256);
  return Array.from(random, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
