/** In the order of their code points, from α. */
const NAMES =
  `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma
  sigma tau upsilon phi chi psi omega`.split(/\s+/);
const ALPHA = "α".charCodeAt(0);

export function greekLetter(name: string): string | undefined {
  return NAMES.includes(name) ? String.fromCharCode(ALPHA + NAMES.indexOf(name)) : undefined;
}

/** `sigma` for σ, and `Sigma` for Σ. Undefined for any other character. */
export function greekName(letter: string): string | undefined {
  const name: string | undefined = NAMES[letter.toLowerCase().charCodeAt(0) - ALPHA];
  if (!name || letter === letter.toLowerCase()) return name;
  return name[0].toUpperCase() + name.slice(1);
}
