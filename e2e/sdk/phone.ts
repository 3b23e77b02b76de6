import { PASSWORD, test as base, type Caller, type TestSite } from '#e2e';
import {
	createClient,
	memoryStorage,
	type Client,
	type ClientOptions,
} from '../../sdk/src/index';

type Fault = (
	route: string,
	send: () => Promise< Response >
) => Promise< Response >;

export const OFFLINE: Fault = () =>
	Promise.reject( new TypeError( 'Network request failed' ) );

/** A device whose storage outlives its app, on a network that can be made to fail. All else is real. */
export class Phone {
	readonly storage = memoryStorage();
	readonly tokenStorage = memoryStorage();
	readonly errors: Error[] = [];
	/** The routes that the site answered, each with its status. */
	readonly exchanges: string[] = [];
	fault?: Fault;
	private running?: object;

	constructor( private readonly site: TestSite ) {}

	/** Launching again kills the app that ran before: none of its requests ever returns. */
	launch( options: Partial< ClientOptions > = {} ): Client {
		const process = ( this.running = {} );

		return createClient( {
			url: this.site.url,
			app: {
				platform: 'ios',
				version: '2.1.0',
				osVersion: 18,
				model: 'Test phone',
			},
			storage: this.storage,
			tokenStorage: this.tokenStorage,
			onError: ( error ) => this.errors.push( error ),
			flushIntervalMs: 3_600_000,
			fetch: ( url, init ) => {
				const route = /v1(\/[^?&]*)/.exec( String( url ) )![ 1 ];
				const send = async () => {
					const response = await fetch( url, init );
					this.exchanges.push( `${ route } ${ response.status }` );
					return response;
				};
				if ( this.running !== process ) {
					return new Promise( () => {} );
				}

				return this.fault ? this.fault( route, send ) : send();
			},
			...options,
		} );
	}

	async launchAs( login: string ): Promise< Client > {
		const app = this.launch();
		await app.auth.login( login, PASSWORD );

		return app;
	}

	count( exchange: string ): number {
		return this.exchanges.filter( ( each ) => each.startsWith( exchange ) )
			.length;
	}

	/** Changes the stored tokens, as time or another tab would. */
	async editTokens( changes: object ): Promise< void > {
		const tokens = JSON.parse(
			( await this.tokenStorage.getItem( 'omobile.tokens' ) )!
		);
		this.tokenStorage.setItem(
			'omobile.tokens',
			JSON.stringify( { ...tokens, ...changes } )
		);
	}

	switchOff(): void {
		this.running = undefined;
	}
}

type Admin = (
	method: string,
	path: string,
	body?: object
) => Promise< Awaited< ReturnType< Caller[ 'rest' ] > >[ 'body' ] >;

export const test = base.extend< { phone: Phone; admin: Admin } >( {
	async phone( { site }, use ) {
		const phone = new Phone( site );
		await use( phone );
		phone.switchOff();
	},

	async admin( { site }, use ) {
		const admin = await site.as( 'admin' );
		await use( async ( method, path, body ) => {
			const reply = await admin.rest(
				method,
				`/omobile/v1/admin/${ path }`,
				body
			);
			base.expect( reply.status, reply.text ).toBeLessThan( 300 );

			return reply.body;
		} );
	},
} );
