import { testEveryCall } from './every-call.js';
import { ORGANISATION_PLAYS } from './organisation-plays.js';

testEveryCall('organisations', ORGANISATION_PLAYS);
