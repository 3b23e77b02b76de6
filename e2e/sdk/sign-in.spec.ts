import { expect, PASSWORD } from '#e2e';
import { memoryStorage } from '../../sdk/src/index';
import { OFFLINE, test } from './phone';

test( 'the install id and the user outlive the app, and tokens stay in their own store', async ( {
	phone,
	admin,
} ) => {
	const written: string[] = [];
	const first = phone.launch( {
		storage: {
			...phone.storage,
			setItem: ( key, value ) =>
				written.push( value ) && phone.storage.setItem( key, value ),
		},
	} );
	await first.start();
	await expect( first.auth.login( 'member', 'wrong' ) ).rejects.toMatchObject(
		{ name: 'OMobileError', status: 401 }
	);
	await first.auth.login( 'member@example.com', PASSWORD );
	await first.config.refresh();
	await first.flush();

	const second = phone.launch();
	expect( second.auth.user() ).toBeUndefined();
	await second.start();
	await second.flush();
	expect( second.auth.user()?.username ).toBe( 'member' );
	expect( await admin( 'GET', 'devices' ) ).toMatchObject( [
		{
			install_id: await first.installId(),
			user_name: 'First Member',
			os_version: '18',
			device_model: 'Test phone',
		},
	] );
	expect( written.join() ).not.toContain( 'eyJ' );
	expect( phone.errors ).toEqual( [] );

	// The Keychain outlives an uninstall.
	const reinstalled = phone.launch( { storage: memoryStorage() } );
	await expect( reinstalled.call( 'me' ) ).rejects.toMatchObject( {
		code: 'rest_forbidden',
	} );
} );

for ( const [ why, changes ] of Object.entries( {
	'has expired': { expiresAt: 0 },
	'is refused': { access: 'stale' },
} ) ) {
	test( `20 parallel calls refresh once when the token ${ why }`, async ( {
		phone,
	} ) => {
		await phone.launchAs( 'member' );
		await phone.editTokens( changes );
		const app = phone.launch();

		const users = await Promise.all(
			Array.from( { length: 20 }, () => app.call( 'me' ) )
		);

		expect( new Set( users.map( ( { username } ) => username ) ) ).toEqual(
			new Set( [ 'member' ] )
		);
		expect( phone.count( '/auth/refresh' ) ).toBe( 1 );
	} );
}

test( 'a refresh that cannot get through keeps the user, and one that is refused signs them out', async ( {
	phone,
	admin,
} ) => {
	await phone.launchAs( 'member' );
	await phone.editTokens( { expiresAt: 0 } );
	const app = phone.launch();
	const seen: unknown[] = [];
	app.auth.subscribe( ( user ) => seen.push( user?.username ) );

	phone.fault = OFFLINE;
	await expect( app.call( 'me' ) ).rejects.toMatchObject( {
		code: 'network_error',
		isTemporary: true,
	} );
	phone.fault = undefined;
	await app.call( 'me' );

	await admin(
		'DELETE',
		`auth/sessions/${ ( await admin( 'GET', 'auth/sessions' ) )[ 0 ].id }`
	);
	const [ me, posts ] = await Promise.allSettled( [
		app.call( 'me' ),
		app.page( 'listPosts' ),
	] );
	expect( me ).toMatchObject( { reason: { status: 401 } } );
	expect( posts ).toMatchObject( { value: { total: 1 } } );
	expect( seen ).toEqual( [ 'member', undefined ] );
	expect(
		await phone.tokenStorage.getItem( 'omobile.tokens' )
	).toBeUndefined();
} );

for ( const [ when, isKilled ] of Object.entries( {
	'in the same launch': false,
	'after the app was killed': true,
} ) ) {
	test( `a refresh whose reply is lost is repeated 40 s later, ${ when }`, async ( {
		phone,
		site,
	} ) => {
		await phone.launchAs( 'member' );
		await phone.editTokens( { expiresAt: 0 } );
		// An app that goes on running must manage even if its storage takes no writes.
		const fullStorage = {
			...phone.tokenStorage,
			setItem: () => Promise.reject( new Error( 'The disk is full.' ) ),
		};
		const app = phone.launch(
			isKilled ? {} : { tokenStorage: fullStorage }
		);

		await new Promise< void >( ( lost ) => {
			phone.fault = async ( route, send ) => {
				await send();
				lost();
				return isKilled
					? new Promise( () => {} )
					: OFFLINE( route, send );
			};
			app.call( 'me' ).catch( () => {} );
		} );
		await site.php(
			'global $wpdb; $wpdb->query( "UPDATE $wpdb->omobile_refresh_tokens SET consumed_at = consumed_at - INTERVAL 40 SECOND" );'
		);
		phone.fault = undefined;

		const user = await ( isKilled ? phone.launch() : app ).call( 'me' );
		expect( user.username ).toBe( 'member' );
		expect( phone.count( '/auth/refresh 200' ) ).toBe( 2 );
	} );
}

test( 'signing out during a refresh, or offline, leaves no tokens', async ( {
	phone,
} ) => {
	await phone.launchAs( 'member' );
	await phone.editTokens( { access: 'stale' } );
	const app = phone.launch();
	phone.fault = async ( route, send ) => {
		const response =
			route === '/auth/logout'
				? await OFFLINE( route, send )
				: await send();
		if ( route === '/auth/refresh' ) {
			await app.auth.logout();
		}
		return response;
	};

	await expect( app.call( 'me' ) ).rejects.toMatchObject( { status: 401 } );

	expect( app.auth.user() ).toBeNull();
	expect(
		await phone.tokenStorage.getItem( 'omobile.tokens' )
	).toBeUndefined();
} );

test( 'a new password’s tokens are kept, and they work on the forum’s routes too', async ( {
	phone,
} ) => {
	const app = await phone.launchAs( 'admin' );
	await app.call( 'changePassword', {
		password: PASSWORD,
		new_password: 'a much longer one',
	} );

	expect(
		(
			await app.request( {
				method: 'GET',
				path: '/oforum/v1/admin/threads',
			} )
		).status
	).toBe( 200 );
	expect( phone.count( '/auth/refresh' ) ).toBe( 0 );
} );

test( 'the address works however it was copied, and a wrong one says what to check', async ( {
	phone,
	site,
} ) => {
	for ( const path of [
		'/',
		'/wp-json',
		'/wp-json/omobile/v1/ ',
		'/index.php?rest_route=/omobile/v1/',
		'/?rest_route=%2F',
		'/wp-admin/admin.php?page=omobile',
	] ) {
		const { items } = await phone
			.launch( { url: site.url + path } )
			.page( 'listPosts', { search: 'Hello world' } );
		expect( items, path ).toHaveLength( 1 );
	}

	expect( () => phone.launch( { url: 'example.com' } ) ).toThrow(
		'whole address'
	);
	await expect(
		phone
			.launch( { url: `${ site.url }/nowhere/omobile/v1` } )
			.call( 'ping' )
	).rejects.toThrow( 'Check the url' );
} );
