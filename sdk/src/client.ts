import { createAuth, type Auth } from './auth.js';
import { Calls } from './calls.js';
import { ConfigStore, type ConfigReader } from './config.js';
import { Context } from './context.js';
import type { Api } from './generated/omobile.js';
import { Outbox } from './outbox.js';
import { createReports, type Reports } from './reports.js';
import { Rest, type RestReply, type RestRequest } from './rest.js';
import { Tokens } from './tokens.js';
import type { ClientOptions, Device } from './types.js';

type DeviceInput = Api[ 'registerDevice' ][ 'input' ];

export interface Client extends Reports {
	auth: Auth;
	config: ConfigReader;
	/** Call once at launch. It restores the user and config, registers the device, opens a session and asks for new config. It works offline, and never rejects. */
	start: () => Promise< void >;
	installId: () => Promise< string >;
	/** Call on each launch and whenever the token changes. An empty token stops pushes. */
	registerPushToken: (
		token: string,
		options?: {
			provider?: DeviceInput[ 'push_provider' ];
			apnsEnvironment?: DeviceInput[ 'apns_environment' ];
		}
	) => Promise< Device >;
	/** Sends what is queued now, and resolves to whether all of it went. */
	flush: () => Promise< boolean >;
	/** Calls any of the routes for apps by its name. */
	call: Calls[ 'call' ];
	/** Calls a route that gives one page of a list. */
	page: Calls[ 'page' ];
	/** Calls any REST route of the site that accepts OMobile's tokens, refreshing them as needed. */
	request: < Body = unknown >(
		request: RestRequest
	) => Promise< RestReply< Body > >;
}

/** Makes no request and reads no storage until it is used. */
export function createClient( options: ClientOptions ): Client {
	const context = new Context( options );
	const rest = new Rest( options, context.installId );
	const tokens = new Tokens( context, rest );
	const calls = new Calls( rest, tokens );
	const config = new ConfigStore( context, tokens, calls );
	const outbox = new Outbox( context, calls );
	const reports = createReports( context, outbox );
	let started: Promise< void > | undefined;

	async function start(): Promise< void > {
		reports.startSession();
		await config.load().catch( context.report );
		// Before the config, since segments go by what the device registered.
		await calls
			.call( 'registerDevice', context.facts )
			.catch( ( error ) =>
				error?.isTemporary
					? outbox.add( 'registerDevice', context.facts )
					: context.report( error )
			);
		await config.refreshQuietly();
	}

	return {
		...reports,
		auth: createAuth( context, tokens, calls, outbox ),
		config: config.reader,
		start: () => ( started ??= start() ),
		installId: context.installId,
		registerPushToken: ( push_token, { provider, apnsEnvironment } = {} ) =>
			calls.call( 'registerDevice', {
				...context.facts,
				push_token,
				push_provider: provider,
				apns_environment: apnsEnvironment,
			} ),
		flush: outbox.flush,
		call: calls.call,
		page: calls.page,
		request: < Body >( request: RestRequest ) =>
			tokens.send( request ) as Promise< RestReply< Body > >,
	};
}
