// Fails when a locked package excludes a version of Node that package.json allows.
import { readFileSync } from 'node:fs';
import semver from 'semver';

const read = (path) => JSON.parse(readFileSync(new URL(`../${path}`, import.meta.url), 'utf8'));

const allowed = read('package.json').engines.node;
const locked = Object.entries(read('package-lock.json').packages);
const narrower = locked.filter(([, { engines }]) => !semver.subset(allowed, engines?.node ?? '*'));

if (narrower.length > 0) {
  for (const [path, { version, engines }] of narrower) console.error(`${path} ${version} needs Node ${engines.node}`);
  console.error(`package.json allows Node ${allowed}. Lock versions that support all of that.`);
  process.exitCode = 1;
} else {
  console.log(`All ${locked.length} locked packages support Node ${allowed}.`);
}
