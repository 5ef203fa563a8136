import { zipSync, type Zippable } from 'fflate';

export * from 'fflate';

/** fflate's own packs a file from 160 kB in a worker made from a blob, which the console's policy forbids. */
export function zip(files: Zippable, done: (error: null, archive: Uint8Array) => void): void {
  done(null, zipSync(files));
}
