import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { AUDIT_ACTIONS } from '../../src/domain/audit-actions.js';

const WHERE_WRITTEN = /(?:action: |\b(?:note|\w+Entry|\w+Event)\()[^;{}']*'(\w+\.\w+)'/g;
const KINDS = new Set(AUDIT_ACTIONS.map((action) => action.split('.')[0]));
/** Also finds one that is passed on, or chosen by a condition. */
const OF_A_KNOWN_KIND = new RegExp(`'((?:${[...KINDS].join('|')})\\.\\w+)'`, 'g');

const found = (folder: string, pattern: RegExp) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && name !== 'audit-actions.ts')
    .flatMap((name) => [...readFileSync(`${folder}/${name}`, 'utf8').matchAll(pattern)])
    .map(([, action]) => action);

test('the actions that a webhook can ask for are those that the code writes', () => {
  // Not the second pattern in the store, whose queries spell a table's column the same way.
  const written = [
    ...found('src', WHERE_WRITTEN),
    ...['src/domain', 'src/services'].flatMap((folder) => found(folder, OF_A_KNOWN_KIND)),
  ];
  expect(AUDIT_ACTIONS).toEqual([...new Set(written)].sort());
});
