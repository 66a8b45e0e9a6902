// SHA-256 as FIPS 180-4 defines it. `crypto.subtle` is asynchronous and missing from React Native and from pages
// without HTTPS, and a library would weigh several times as much as this file.

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

/** The first 32 bits after the point of the `degree`th root of each of the first `count` primes. */
function rootFractions(count: number, degree: number): number[] {
  const primes: number[] = [];
  for (let candidate = 2; primes.length < count; candidate++) {
    if (primes.every((prime) => candidate % prime !== 0)) primes.push(candidate);
  }
  // Engines may round a root differently. No root here is close enough to a boundary for that to reach these bits.
  return primes.map((prime) => ((prime ** (1 / degree) % 1) * 2 ** 32) | 0);
}

type Eight = [number, number, number, number, number, number, number, number];

/** The SHA-256 digest, as eight unsigned words, of a text's UTF-16 code units in big-endian order. */
export function sha256(text: string): number[] {
  const size = text.length * 2;
  const message = new DataView(new ArrayBuffer(Math.ceil((size + 9) / 64) * 64));
  for (let index = 0; index < text.length; index++) message.setUint16(index * 2, text.charCodeAt(index));
  message.setUint8(size, 0x80);
  message.setUint32(message.byteLength - 4, size * 8);

  const constants = rootFractions(64, 3);
  let hash = rootFractions(8, 2);
  for (let block = 0; block < message.byteLength; block += 64) {
    const schedule = new Int32Array(64);
    let working = hash;
    for (let round = 0; round < 64; round++) {
      schedule[round] = round < 16 ? message.getInt32(block + round * 4) : extend(schedule, round);
      working = mix(working as Eight, constants[round]! + schedule[round]!);
    }
    hash = hash.map((word, index) => (word + working[index]!) >>> 0);
  }
  return hash;
}

/** A word of the schedule, from the sixteen before it. */
function extend(schedule: Int32Array, round: number): number {
  const far = schedule[round - 15]!;
  const near = schedule[round - 2]!;
  return (
    schedule[round - 16]! +
    (rotate(far, 7) ^ rotate(far, 18) ^ (far >>> 3)) +
    schedule[round - 7]! +
    (rotate(near, 17) ^ rotate(near, 19) ^ (near >>> 10))
  );
}

/** One round of the compression function. */
function mix([a, b, c, d, e, f, g, h]: Eight, input: number): Eight {
  const first = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + input;
  const second = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
  return [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g];
}
