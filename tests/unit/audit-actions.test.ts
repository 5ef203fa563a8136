import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { AUDIT_ACTIONS } from '../../src/domain/audit-actions.js';

const WRITERS = ['src/domain', 'src/services', 'src/datasources/store'];
const LIKE_AN_ACTION = /'([a-z]\w*\.\w+)'/g;
/** Other texts of that form. A new one fails the test until it is listed here, or as an action. */
const NOT_ACTIONS = /^(naam|newUser)\./;
/** The store's queries spell a table's column the same way. */
const ACTION_IN_STORE = /(?:action: |(?:Entry|Event)\([^)]*)'([a-z]\w*\.\w+)'/g;

test('the actions that a webhook can ask for are those that the code writes', () => {
  const written = WRITERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts') && name !== 'audit-actions.ts')
      .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
      .flatMap((source) => [...source.matchAll(folder.endsWith('store') ? ACTION_IN_STORE : LIKE_AN_ACTION)])
      .map(([, action]) => action)
      .filter((action) => !NOT_ACTIONS.test(action)),
  );
  expect(AUDIT_ACTIONS).toEqual([...new Set(written)].sort());
});
