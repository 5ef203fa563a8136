import type { ApprovalFlags } from './approval/approval-options.js';
import { runApproved } from './approval/run-approved.js';
import { stepLines } from './approval/step-lines.js';
import { refuseKey, withGateway } from './gateway-connection.js';
import { addressText } from './organisations/contact-access.js';
import { printable } from './printable.js';

const LONGEST_REMARK = 1000;

export function erase(email: string, flags: ApprovalFlags): Promise<void> {
  return withGateway((client, signIn) => {
    refuseKey(signIn, 'erase people');
    return runApproved(
      {
        noun: 'erasure',
        async call(how) {
          const { steps, remains, fingerprint, sync } = await client.erasePerson({ email, ...how });
          return { email, steps, remains, fingerprint, sync };
        },
        describe: ({ steps, remains }) => [
          steps.length > 0
            ? `Erase ${addressText(email)}`
            : `The gateway and the register hold nothing about ${addressText(email)}.`,
          ...stepLines(steps, flags.allSteps),
          'What remains:',
          ...remains.map((remark) => `  - ${printable(remark, LONGEST_REMARK)}`),
        ],
      },
      flags,
    );
  });
}
