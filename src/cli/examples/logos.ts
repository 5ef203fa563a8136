import { dataUrlOf, SVG } from '../../services/logos/images.js';

const SHAPES = {
  waves: '<path d="M12 26q10-10 20 0t20 0M12 42q10-10 20 0t20 0"/>',
  leaf: '<path d="M16 48Q14 16 48 16q0 34-32 32l18-18"/>',
  gable: '<path d="M16 50V32h8V22h4v-8h8v8h4v10h8v18z"/>',
  rings: '<circle cx="24" cy="32" r="12"/><circle cx="40" cy="32" r="12"/>',
  bars: '<path d="M18 48V36m14 12V26m14 22V16"/>',
  bridge: '<path d="M10 24h44M14 46q18-30 36 0"/>',
};

/** A white figure on a coloured tile, as the `extra` that holds it. */
export function logo(shape: keyof typeof SHAPES, colour: string): { logo: string } {
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64" viewBox="0 0 64 64">` +
    `<rect width="64" height="64" rx="10" fill="${colour}"/>` +
    `<g fill="none" stroke="#fff" stroke-width="4" stroke-linecap="round" stroke-linejoin="round">${SHAPES[shape]}</g></svg>`;
  return { logo: dataUrlOf(SVG, Buffer.from(svg)) };
}
