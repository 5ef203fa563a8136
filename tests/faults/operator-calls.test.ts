import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { buildSchema } from 'graphql';
import { CONTACT_PLAYS } from './contact-plays.js';
import { testEveryCall } from './every-call.js';
import { MERGE_PLAYS } from './merge-plays.js';
import { OPERATOR_PLAYS } from './operator-plays.js';
import { ORGANISATION_PLAYS } from './organisation-plays.js';
import { partnerPlays } from './partner-plays.js';
import { PEOPLE_PLAYS } from './people-plays.js';
import { REPAIR_PLAYS } from './repair-plays.js';

testEveryCall('operators', OPERATOR_PLAYS);

test('every mutation of the schema has its faults tried', () => {
  const schema = buildSchema(readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8'));
  const played = [
    ORGANISATION_PLAYS,
    CONTACT_PLAYS,
    OPERATOR_PLAYS,
    REPAIR_PLAYS,
    MERGE_PLAYS,
    PEOPLE_PLAYS,
    partnerPlays(() => ({ url: '' })),
  ]
    .flat()
    .map(({ mutation }) => mutation);
  expect(new Set(played)).toEqual(new Set(Object.keys(schema.getMutationType()!.getFields())));
});
