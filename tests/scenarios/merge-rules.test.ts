import { describe } from '@jest/globals';
import { cheapestDatabase } from '../support/resilience.js';
import { courseOfAMerge } from './merging/course.js';
import { largeMerge } from './merging/large-merge.js';
import { mergedPeople } from './merging/people.js';
import { useScene } from './support/scene.js';

describe('merging', () => {
  const scene = useScene({ profile: '1.0', database: cheapestDatabase });
  describe('people', () => mergedPeople(scene));
  describe('its course', () => courseOfAMerge(scene));
});

describe('a large merge', () => largeMerge(useScene({ profile: '1.0', database: cheapestDatabase, spawned: true })));
