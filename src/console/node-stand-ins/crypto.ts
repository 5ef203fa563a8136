import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

export { unavailable as createHash } from './unavailable.js';

/** Checks the versions in an export. The browser's own digest is asynchronous, and missing over plain HTTP. */
export const hash = (_algorithm: 'sha256', text: string): string => bytesToHex(sha256(text));
