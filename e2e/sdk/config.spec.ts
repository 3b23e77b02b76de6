import { expect, PASSWORD } from '#e2e';
import { OFFLINE, test } from './phone';

test( 'the last config serves offline, and an unchanged one is not sent again', async ( {
	phone,
	admin,
} ) => {
	await admin( 'POST', 'flags', {
		key: 'quick_pay',
		type: 'boolean',
		value: true,
	} );
	await admin( 'PUT', 'remote-config', {
		key: 'limit',
		type: 'number',
		value: 5,
	} );
	await ( await phone.launchAs( 'member' ) ).config.refresh();

	phone.fault = OFFLINE;
	const app = phone.launch();
	const changes: unknown[] = [];
	app.config.subscribe( ( config ) =>
		changes.push( config?.remote_config.limit )
	);
	await app.start();
	expect( app.config.flag( 'quick_pay', false ) ).toBe( true );
	expect( [
		app.config.value( 'limit', 1 ),
		app.config.value( 'limit', 'text' ),
		app.config.value( 'none', 1 ),
	] ).toEqual( [ 5, 'text', 1 ] );

	phone.fault = async () => new Response( '<h1>Sign in to this Wi-Fi</h1>' );
	expect( ( await app.config.refresh() ).remote_config ).toEqual( {
		limit: 5,
	} );

	phone.fault = undefined;
	await Promise.all( [ app.config.refresh(), app.config.refresh() ] );
	expect( phone.count( '/config 304' ) ).toBe( 1 );
	await admin( 'PUT', 'remote-config', {
		key: 'limit',
		type: 'number',
		value: 6,
	} );
	await app.config.refresh();
	expect( changes ).toEqual( [ 5, 6 ] );

	await app.flush();
	expect(
		await admin( 'GET', 'devices' ),
		'The offline launch registers later'
	).toHaveLength( 1 );
} );

test( 'config follows the user, and one user’s is never another’s', async ( {
	phone,
	admin,
} ) => {
	const app = phone.launch();
	await app.start();
	await app.flush();
	expect( [ app.config.current(), phone.errors ] ).toEqual( [
		undefined,
		[],
	] );

	const { id } = await app.auth.login( 'member', PASSWORD );
	await expect.poll( app.config.current ).toBeDefined();
	const segment = await admin( 'POST', 'segments', {
		name: 'One',
		rules: { user_ids: [ id ] },
	} );
	await admin( 'POST', 'flags', {
		key: 'beta',
		type: 'boolean',
		value: true,
		segment_id: segment.id,
	} );
	await app.config.refresh();
	expect( app.config.flag( 'beta', false ) ).toBe( true );

	phone.fault = OFFLINE;
	await app.auth.logout();
	expect( app.config.current() ).toBeUndefined();
	await expect( phone.launch().config.refresh() ).rejects.toMatchObject( {
		code: 'network_error',
	} );
} );

test( 'an app that was updated offline is not blocked by its old version’s verdict', async ( {
	phone,
	admin,
} ) => {
	await admin( 'POST', 'app-versions', {
		version: '2.1.0',
		status: 'blocked',
	} );
	const { key: apiKey } = await admin( 'POST', 'api-keys', {
		name: 'App',
		scope: 'app',
	} );
	const mustUpdate = async ( version: string ) =>
		(
			await phone
				.launch( { apiKey, app: { platform: 'ios', version } } )
				.config.refresh()
		).version_check.force_update;
	expect( await mustUpdate( '2.1.0' ) ).toBe( true );

	phone.fault = OFFLINE;
	expect( [
		await mustUpdate( '2.1.0' ),
		await mustUpdate( '2.2.0' ),
	] ).toEqual( [ true, false ] );
} );
