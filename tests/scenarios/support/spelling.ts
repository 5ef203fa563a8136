import type { Upstream } from '../../support/upstream/upstream.js';

const WORDS_OF_2026 = { Concept: 'Draft', Actief: 'Active', Deactief: 'Inactive', Leverancier: 'Supplier' };

/** Gives 2025's properties and words as this register spells them. */
export function spelled({ properties, register }: Upstream, values: Record<string, unknown>) {
  const names = { ...properties, ...(register === '2026' && { beschrijvingLang: 'description', logo: 'description' }) };
  const wordFor = (value: unknown) => (register === '2026' && WORDS_OF_2026[String(value)]) || value;
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [names[name] ?? name, wordFor(value)]));
}

export const inDutch = (word: unknown) =>
  (Object.entries(WORDS_OF_2026).find(([, english]) => english === word)?.[0] ?? String(word)).toLowerCase();
