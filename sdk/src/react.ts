import {
	createContext,
	createElement,
	useContext,
	useEffect,
	useSyncExternalStore,
	type ReactElement,
	type ReactNode,
} from 'react';
import type { Client } from './client.js';
import { flagOf, valueOf, type Widened } from './config.js';
import type { Config, User } from './types.js';

const ClientContext = createContext< Client | null >( null );

/** A server has no device, so it renders the fallbacks. */
const onServer = () => undefined;

/** Starts the client, and gives it to the hooks below. */
export function OMobileProvider( {
	client,
	children,
}: {
	client: Client;
	children?: ReactNode;
} ): ReactElement {
	useEffect( () => void client.start(), [ client ] );

	return createElement( ClientContext.Provider, { value: client }, children );
}

export function useOMobile(): Client {
	const client = useContext( ClientContext );
	if ( ! client ) {
		throw new Error(
			'OMobile: wrap the app in <OMobileProvider client={…}>.'
		);
	}

	return client;
}

/** The whole config, with its announcements and version check. Undefined until there is any. */
export function useConfig(): Config | undefined {
	const { config } = useOMobile();

	return useSyncExternalStore( config.subscribe, config.current, onServer );
}

/** A flag's value for this device, or the fallback if it has none of the fallback's type. */
export function useFlag< Value >(
	key: string,
	fallback: Value
): Widened< Value > {
	return flagOf( useConfig(), key, fallback );
}

/** A remote-config value, or the fallback if there is none of the fallback's type. */
export function useRemoteConfig< Value >(
	key: string,
	fallback: Value
): Widened< Value > {
	return valueOf( useConfig(), key, fallback );
}

/** Null when signed out, and undefined until the stored tokens have been read. */
export function useUser(): User | null | undefined {
	const { auth } = useOMobile();

	return useSyncExternalStore( auth.subscribe, auth.user, onServer );
}
