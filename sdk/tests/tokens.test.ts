import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import type { Client } from '../src/index';
import { NETWORKS, Phone, refusal, withFakeClock, type Request } from './phone';

withFakeClock();

const HOUR = 3_600_000;

interface Session {
	username: string;
	access: string;
	refresh: string;
	/** The refresh that gave these tokens. Repeated with the same id, it gives them again. */
	lastTrade?: { token: string; requestId: string };
}

/** Rotates refresh tokens as the real one does: any other use of an old one is theft, and ends the session. */
class Site {
	session?: Session;
	thefts = 0;
	private issued = 0;

	readonly answer = ( { path, bearer, body }: Request ) => {
		if ( path === '/auth/login' ) {
			return this.issue( body.username );
		}
		if ( path === '/auth/refresh' ) {
			return this.trade( body.refresh_token, body.request_id );
		}
		if (
			bearer?.startsWith( 'access' ) &&
			bearer !== this.session?.access
		) {
			return refusal( 401, 'omobile_token_expired' );
		}

		return Response.json( {
			username: bearer?.startsWith( 'access' )
				? this.session!.username
				: null,
		} );
	};

	expireAccessToken() {
		this.session!.access = `access ${ ++this.issued }`;
	}

	private trade( token: string, requestId: string ) {
		if ( ! this.session ) {
			return refusal( 401, 'omobile_token_revoked' );
		}
		const { username, refresh, lastTrade } = this.session;
		if ( token === refresh ) {
			return this.issue( username, { token, requestId } );
		}
		if (
			token === lastTrade?.token &&
			requestId &&
			requestId === lastTrade.requestId
		) {
			return this.reply();
		}
		this.thefts++;
		this.session = undefined;

		return refusal( 401, 'omobile_token_reused' );
	}

	private issue( username: string, lastTrade?: Session[ 'lastTrade' ] ) {
		const serial = ++this.issued;
		this.session = {
			username,
			access: `access ${ serial }`,
			refresh: `refresh ${ serial }`,
			lastTrade,
		};

		return this.reply();
	}

	private reply() {
		const { username, access, refresh } = this.session!;

		return Response.json( {
			access_token: access,
			refresh_token: refresh,
			expires_in: 3600,
			user: { username },
		} );
	}
}

/** `delay` holds a reply back after the site has done its work. */
async function signedIn( delay: ( request: Request ) => unknown = () => {} ) {
	const site = new Site();
	const phone = new Phone( async ( request ) => {
		const reply = site.answer( request );
		await delay( request );

		return reply;
	} );
	const app = phone.launch();
	await app.auth.login( 'ada', 'password' );

	return { site, phone, app };
}

const whoAmI = async ( app: Client ) => ( await app.call( 'me' ) ).username;

const refreshesOf = ( phone: Phone ) =>
	phone.requests.filter( ( { path } ) => path === '/auth/refresh' );

const moveClock = ( ms: number ) => vi.setSystemTime( Date.now() + ms );

const anyStep = fc.oneof(
	{
		weight: 3,
		arbitrary: fc.record( {
			do: fc.constant( 'call' ),
			network: fc.constantFrom( 'up', ...NETWORKS ),
		} ),
	},
	{
		weight: 2,
		arbitrary: fc.record( { do: fc.constant( 'expire on the site' ) } ),
	},
	fc.record( {
		do: fc.constant( 'move the clock' ),
		ms: fc.constantFrom( HOUR, -HOUR ),
	} ),
	fc.record( { do: fc.constant( 'restart' ) } )
);

test( 'no outage, lost reply, restart or change of the clock signs a user out', async () => {
	const holds = async ( steps ) => {
		const { site, phone } = await signedIn();
		let app = phone.launch();

		for ( const step of steps ) {
			if ( step.do === 'call' ) {
				phone.network = step.network;
				await Promise.allSettled( [ whoAmI( app ), whoAmI( app ) ] );
			} else if ( step.do === 'expire on the site' ) {
				site.expireAccessToken();
			} else if ( step.do === 'move the clock' ) {
				moveClock( step.ms );
			} else {
				app = phone.launch();
			}
			expect( site.thefts ).toBe( 0 );
		}
		phone.network = 'up';

		expect( await whoAmI( app ) ).toBe( 'ada' );
	};

	await fc.assert(
		fc.asyncProperty(
			fc.array( anyStep, { maxLength: 20, size: 'max' } ),
			holds
		),
		{ seed: 7, numRuns: 100 }
	);
} );

test( 'a storage that cannot keep the new tokens does not sign a running app out', async () => {
	const holds = async ( steps ) => {
		const { site, phone, app } = await signedIn();

		for ( const { isFull, network, clock } of steps ) {
			phone.tokenStorage.room = isFull ? 0 : Infinity;
			phone.network = network;
			moveClock( clock );
			site.expireAccessToken();
			await whoAmI( app ).catch( () => {} );

			expect( site.thefts ).toBe( 0 );
		}
		phone.network = 'up';

		expect( await whoAmI( app ) ).toBe( 'ada' );
	};
	const anyRefresh = fc.record( {
		isFull: fc.boolean(),
		network: fc.constantFrom( 'up', 'reply lost' ),
		clock: fc.constantFrom( 0, HOUR, -HOUR ),
	} );

	await fc.assert(
		fc.asyncProperty( fc.array( anyRefresh, { maxLength: 8 } ), holds ),
		{ seed: 7, numRuns: 200 }
	);
} );

test( 'two tabs that take turns never use a token that the other has traded', async () => {
	const holds = async ( turns ) => {
		const { site, phone, app } = await signedIn();
		const tabs = [ app, phone.launch() ];

		for ( const { tab, clock } of turns ) {
			moveClock( clock );
			site.expireAccessToken();

			expect( await whoAmI( tabs[ tab ] ) ).toBe( 'ada' );
		}
	};
	const anyTurn = fc.record( {
		tab: fc.nat( 1 ),
		clock: fc.constantFrom( 0, HOUR, -HOUR ),
	} );

	await fc.assert(
		fc.asyncProperty( fc.array( anyTurn, { maxLength: 8 } ), holds ),
		{ seed: 7, numRuns: 100 }
	);
} );

test( 'a sign-in that the storage could not keep is not undone by the next refresh', async () => {
	const { site, phone, app } = await signedIn();
	phone.tokenStorage.room = 0;
	await expect( app.auth.login( 'bob', 'password' ) ).rejects.toThrow(
		'full'
	);
	site.expireAccessToken();

	expect( await whoAmI( app ) ).toBe( 'bob' );
} );

test( 'another tab’s token is traded once, even if the storage then keeps it', async () => {
	const { site, phone, app } = await signedIn();
	site.expireAccessToken();
	await whoAmI( phone.launch() );
	phone.tokenStorage.room = 0;

	for ( let turn = 0; turn < 3; turn++ ) {
		site.expireAccessToken();
		await whoAmI( app );
	}

	expect(
		refreshesOf( phone ).map( ( { body } ) => body.refresh_token )
	).toEqual( [ 'refresh 1', 'refresh 3', 'refresh 5', 'refresh 7' ] );
} );

test( 'parallel calls share one refresh, in whatever order their replies come', async () => {
	const holds = async ( scheduler: fc.Scheduler ) => {
		const { site, phone, app } = await signedIn(
			( { path } ) =>
				path !== '/auth/login' &&
				scheduler.schedule( Promise.resolve() )
		);
		site.expireAccessToken();
		const calls = Promise.all( [
			whoAmI( app ),
			whoAmI( app ),
			whoAmI( app ),
		] );

		expect( await scheduler.waitFor( calls ) ).toEqual( [
			'ada',
			'ada',
			'ada',
		] );
		expect( refreshesOf( phone ) ).toHaveLength( 1 );
	};

	await fc.assert( fc.asyncProperty( fc.scheduler(), holds ), {
		seed: 7,
		numRuns: 50,
	} );
} );

test( 'a token is refreshed ten seconds before it expires, and no sooner', async () => {
	const { phone, app } = await signedIn();
	moveClock( HOUR - 10_000 );
	await whoAmI( app );
	expect( refreshesOf( phone ) ).toHaveLength( 0 );

	moveClock( 1 );
	await whoAmI( app );
	expect( refreshesOf( phone ) ).toHaveLength( 1 );
} );

test( 'when the session has ended, a call that needs the user fails, and the tokens go', async () => {
	const { site, phone, app } = await signedIn();
	site.session = undefined;

	await expect( whoAmI( app ) ).rejects.toMatchObject( {
		code: 'omobile_token_revoked',
	} );
	expect( app.auth.user() ).toBeNull();
	expect(
		await phone.tokenStorage.getItem( 'omobile.tokens' )
	).toBeUndefined();
} );

test( 'when the session has ended, a call that needs no user goes on with the API key', async () => {
	const { site, phone } = await signedIn();
	site.session = undefined;
	await phone.launch( { apiKey: 'app key' } ).call( 'registerDevice' );

	expect( phone.requests.at( -1 ) ).toMatchObject( {
		path: '/devices/register',
		bearer: 'app key',
	} );
} );

test( 'a sign-in during a refresh stands', async () => {
	const { site, phone, app } = await signedIn(
		( { path } ) =>
			path === '/auth/refresh' && app.auth.login( 'bob', 'password' )
	);
	site.expireAccessToken();
	await whoAmI( app );

	expect( app.auth.user() ).toEqual( { username: 'bob' } );
	expect( await whoAmI( phone.launch() ) ).toBe( 'bob' );
} );

test( 'a locked Keychain is not a sign-out', async () => {
	const { phone } = await signedIn();
	const app = phone.launch();
	phone.tokenStorage.isLocked = true;
	await expect( whoAmI( app ) ).rejects.toThrow( 'locked' );
	expect( app.auth.user() ).toBeUndefined();

	phone.tokenStorage.isLocked = false;
	expect( await whoAmI( app ) ).toBe( 'ada' );
} );

test( 'tokens that outlived an uninstall are not used', async () => {
	const { phone } = await signedIn();
	await phone.storage.removeItem( 'omobile.install' );

	expect( await whoAmI( phone.launch() ) ).toBeNull();
} );
