import { describe } from '@jest/globals';
import { isLive } from '../support/upstream/upstream.js';
import { directoryRules } from './nextcloud/ldap.js';
import { loginNameRules } from './nextcloud/login-names.js';
import { settingRules } from './nextcloud/settings.js';
import { useScene } from './support/scene.js';
import { hasOcc } from './support/server-settings.js';
import { hasSlapd } from './support/slapd.js';

const describeGiven = (isThere: boolean) => (isLive && !isThere ? describe.skip : describe);

describe('a Nextcloud without a directory', () => {
  const scene = useScene({ profile: '1.0' });
  describe('login names', () => loginNameRules(scene));
  describeGiven(hasOcc)('settings', () => settingRules(scene));
});

describeGiven(hasOcc && hasSlapd)('a Nextcloud with LDAP', directoryRules);
