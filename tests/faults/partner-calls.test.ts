import { afterAll, beforeAll } from '@jest/globals';
import { Receiver } from '../support/webhook-receiver.js';
import { testEveryCall } from './every-call.js';
import { partnerPlays } from './partner-plays.js';

let receiver: Receiver;
beforeAll(async () => void (receiver = await Receiver.start()));
afterAll(() => receiver.close());

testEveryCall(
  'keys and webhooks',
  partnerPlays(() => receiver),
);
