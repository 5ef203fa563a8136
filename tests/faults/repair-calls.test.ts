import { testEveryCall } from './every-call.js';
import { REPAIR_PLAYS } from './repair-plays.js';

testEveryCall('repairs', REPAIR_PLAYS);
