import { describe } from '@jest/globals';
import { cheapestDatabase } from '../support/resilience.js';
import { describeSandboxOnly } from '../support/upstream/suite.js';
import { askingRules } from './people/asking.js';
import { REVIEW_EMAIL, REVIEWER_GROUP } from './people/cast.js';
import { decidingRules } from './people/deciding.js';
import { accessReviewRules, hierarchyRules } from './people/hierarchy.js';
import { jointBodyRules, schemaWithoutListsRules } from './people/joint-bodies.js';
import { rejectingRules } from './people/rejecting.js';
import { suspensionRules } from './people/suspension.js';
import { useScene } from './support/scene.js';

const options = { database: cheapestDatabase, settings: { REVIEW_EMAIL, REVIEWER_GROUP } };

describe("an organisation's later life", () => {
  const scene = useScene({ ...options, profile: '1.0' });
  describe('rejecting', () => rejectingRules(scene));
  describe('a joint body', () => jointBodyRules(scene));
  describe('asking to join', () => askingRules(scene));
  describe('deciding on a request', () => decidingRules(scene));
  describe('suspension', () => suspensionRules(scene));
  describe('access review', () => accessReviewRules(scene));
});

// Apart, since with SYNC_MANAGER a sweep edits every account that the gateway has made.
describe('the hierarchy', () => hierarchyRules(useScene({ ...options, profile: '1.0' })));

describeSandboxOnly("a joint body, where the server works out the body's list", () => {
  const scene = useScene({ ...options, profile: '0.2', register: 'catalogue' });
  jointBodyRules(scene);
  schemaWithoutListsRules(scene);
});

describeSandboxOnly('a joint body, on the 2026 schemas', () =>
  jointBodyRules(useScene({ ...options, profile: '2.0', register: '2026' })),
);
