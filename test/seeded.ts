const MODULUS = 2_147_483_647;

/** Park and Miller's generator. */
function sequence(state: number): () => number {
  return () => (state = (state * 48_271) % MODULUS);
}

/** Numbers from 0 up to 1, the same for the same seed. */
export function randomShares(seed: number): () => number {
  const next = sequence(((seed + 1) * 2_654_435_761) % MODULUS);
  return () => next() / MODULUS;
}

/** Whole numbers from 0 to under `limit`, the same for the same seed. */
export function randomWholes(seed: number): (limit: number) => number {
  const next = sequence(seed);
  return (limit) => next() % limit;
}
