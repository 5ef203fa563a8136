import { fileURLToPath } from 'node:url';

/** A file in the package's assets/ folder, which lies beside both src/ and dist/. */
export const assetPath = (name: string) => fileURLToPath(new URL(`../../assets/${name}`, import.meta.url));
