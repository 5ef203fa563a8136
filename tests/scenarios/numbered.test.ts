import { describe } from '@jest/globals';
import { registerVariants } from '../support/upstream/upstream.js';
import { contactScenarios } from './numbered/contacts.js';
import { failureScenarios } from './numbered/failures.js';
import { lifecycleScenarios } from './numbered/lifecycle.js';
import { useScene } from './support/scene.js';

describe.each(registerVariants())('the numbered scenarios, on $name', ({ profile }) => {
  const scene = useScene({ profile });
  lifecycleScenarios(scene);
  contactScenarios(scene);
  failureScenarios(scene);
});
