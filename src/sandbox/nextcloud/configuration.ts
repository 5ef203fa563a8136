/** How this Nextcloud is set up. */
export interface Configuration {
  /** The next account creation answers 500 and leaves a bare account behind. Switches itself off. */
  halfCreateNextUser: boolean;
  /** Further apps, or other versions, to report as enabled. Null leaves an app out. */
  apps: Record<string, string | null>;
}

export const usualConfiguration = (): Configuration => ({ halfCreateNextUser: false, apps: {} });
