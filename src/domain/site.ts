/** What a frontend needs to know of the installation. */
export interface Site {
  nextcloudUrl: string | null;
  passwordResetUrl: string | null;
  sandbox: boolean;
}

/** Nextcloud resets a password from its login form, which `direct` shows also where single sign-on hides it. */
const LOGIN_FORM = 'index.php/login?direct=1';

export function siteOf({ url, publicUrl }: { url: string; publicUrl?: string }, sandbox: boolean): Site {
  if (sandbox) return { nextcloudUrl: null, passwordResetUrl: null, sandbox };
  const nextcloudUrl = publicUrl ?? url;
  return { nextcloudUrl, passwordResetUrl: `${nextcloudUrl}/${LOGIN_FORM}`, sandbox };
}
