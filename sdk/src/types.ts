import type { Api } from './generated/omobile.js';
import type { KeyValueStorage } from './storage.js';

export type Config = Api[ 'getConfig' ][ 'output' ];
export type User = Api[ 'me' ][ 'output' ];
export type Device = Api[ 'registerDevice' ][ 'output' ];

/** What the app says about itself. Segments, version rules and reports go by it. */
export interface AppInfo {
	/** `ios`, `android` or `web`. Any other, such as React Native's `macos`, is left out. */
	platform?: string;
	version?: string | null;
	osVersion?: string | number | null;
	model?: string | null;
	/** The system's by default. */
	locale?: string;
	/** The system's by default. */
	timezone?: string;
}

export interface ClientOptions {
	/** The site's address, or the API address from the SDK Docs tab. */
	url: string;
	/** Keeps the install id, the last config and unsent reports: AsyncStorage or localStorage. */
	storage: KeyValueStorage;
	/** Keeps the tokens: the Keychain or Keystore on a phone. */
	tokenStorage: KeyValueStorage;
	app?: AppInfo;
	/** Used while nobody is signed in. Ship only a key with the `app` scope. */
	apiKey?: string;
	/** Is told what went wrong in the background. By default, all but being offline is a console warning. */
	onError?: ( error: Error ) => void;
	/** Starts each storage key; `omobile` by default. Give each site its own if an app uses several. */
	storagePrefix?: string;
	/** 15,000 by default, and 120,000 for a file. */
	timeoutMs?: number;
	/** How long events wait for company; 10,000 by default. */
	flushIntervalMs?: number;
	fetch?: typeof fetch;
}
