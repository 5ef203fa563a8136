import { testEveryCall } from './every-call.js';
import { PEOPLE_PLAYS } from './people-plays.js';

testEveryCall('joining, suspension and erasure', PEOPLE_PLAYS);
