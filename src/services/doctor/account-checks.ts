import type { Checks } from './check.js';
import type { ExaminedNextcloud } from './examined.js';

export const ACCOUNT_CHECKS: Checks<ExaminedNextcloud> = {};
