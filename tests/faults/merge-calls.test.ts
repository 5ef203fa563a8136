import { testEveryCall } from './every-call.js';
import { MERGE_PLAYS } from './merge-plays.js';

testEveryCall('merges', MERGE_PLAYS);
