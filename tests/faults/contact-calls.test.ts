import { CONTACT_PLAYS } from './contact-plays.js';
import { testEveryCall } from './every-call.js';

testEveryCall('contacts', CONTACT_PLAYS);
