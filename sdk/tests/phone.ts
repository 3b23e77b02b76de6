/** A phone for rules that need no WordPress. The journeys in e2e/sdk hold the client to the real site. */
import { afterEach, beforeEach, vi } from 'vitest';
import { createClient, memoryStorage, type ClientOptions } from '../src/index';

export interface Request {
	/** After the namespace: `/auth/refresh`. */
	path: string;
	bearer?: string;
	body: ReturnType< typeof JSON.parse >;
}

/** `reply lost` is the hard one: the site has done the work, and the phone cannot know. */
export type Network =
	'up' | 'offline' | 'reply lost' | 'site down' | 'Wi-Fi login';

export const NETWORKS: Network[] = [
	'up',
	'offline',
	'reply lost',
	'site down',
	'Wi-Fi login',
];

export const refusal = ( status: number, code: string, headers = {} ) =>
	Response.json( { code, message: code }, { status, headers } );

export function withFakeClock() {
	beforeEach(
		() =>
			void vi.useFakeTimers( {
				toFake: [ 'Date', 'setTimeout', 'clearTimeout' ],
			} )
	);
	afterEach( () => void vi.useRealTimers() );
}

export class Storage {
	/** As the Keychain is while the phone is locked. */
	isLocked = false;
	/** The longest value that it takes. */
	room = Infinity;
	private readonly items = memoryStorage();

	async getItem( key: string ) {
		this.refuseIf( this.isLocked, 'The storage is locked.' );
		return this.items.getItem( key );
	}

	async setItem( key: string, value: string ) {
		this.refuseIf( this.isLocked, 'The storage is locked.' );
		this.refuseIf( value.length > this.room, 'The storage is full.' );
		this.items.setItem( key, value );
	}

	async removeItem( key: string ) {
		this.refuseIf( this.isLocked, 'The storage is locked.' );
		this.items.removeItem( key );
	}

	private refuseIf( condition: boolean, message: string ) {
		if ( condition ) {
			throw new Error( message );
		}
	}
}

export class Phone {
	readonly storage = new Storage();
	readonly tokenStorage = new Storage();
	readonly errors: Error[] = [];
	/** All that the app tried to send, whether it arrived or not. */
	readonly requests: Request[] = [];
	network: Network = 'up';

	constructor(
		private readonly site: (
			request: Request
		) => Response | Promise< Response >
	) {}

	/** Starts the app anew. An earlier launch's timers die with it. */
	launch( options: Partial< ClientOptions > = {} ) {
		vi.clearAllTimers();

		return createClient( {
			url: 'https://site.test/wp-json',
			storage: this.storage,
			tokenStorage: this.tokenStorage,
			onError: ( error ) => this.errors.push( error ),
			fetch: ( url, init ) => this.fetch( String( url ), init! ),
			...options,
		} );
	}

	private async fetch( url: string, init: RequestInit ) {
		const request = {
			path: url.split( '/omobile/v1' )[ 1 ]!,
			bearer: new Headers( init.headers )
				.get( 'Authorization' )
				?.replace( 'Bearer ', '' ),
			body: JSON.parse( String( init.body ?? '{}' ) ),
		};
		this.requests.push( request );

		switch ( this.network ) {
			case 'up':
				return this.site( request );
			case 'site down':
				return new Response( 'Bad gateway', { status: 502 } );
			case 'Wi-Fi login':
				return new Response( '<h1>Accept the terms</h1>' );
			case 'reply lost':
				await this.site( request );
				throw new TypeError( 'The connection was reset.' );
			case 'offline':
				throw new TypeError( 'There is no network.' );
		}
	}
}
