export function stemPossessive(term: string): string {
  return term.replace(/['’＇][sS]$/, '');
}

/** Donna Harman's S-stemmer, which only takes plurals off. */
export function stemMinimalEnglish(term: string): string {
  if (term.length < 3 || !term.endsWith('s') || /[us]s$/.test(term)) return term;
  if (/[^ae]ies$/.test(term)) return `${term.slice(0, -3)}y`;
  return /[iaoe]es$/.test(term) ? term : term.slice(0, -1);
}
