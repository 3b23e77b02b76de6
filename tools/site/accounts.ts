import accounts from './php/accounts.json' with { type: 'json' };

/** The users of every local and test site, by login. */
export const ACCOUNTS = accounts;

export type Account = keyof typeof ACCOUNTS;

export const PASSWORD = 'password';
