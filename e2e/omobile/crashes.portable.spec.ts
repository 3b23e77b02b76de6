import { randomUUID } from 'node:crypto';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from '#e2e';
import { API, bearing, newInstall, newKey } from './app';

const CRASH = {
	message: 'Größe 💥',
	stack_trace:
		'TypeError: x\n    at sumCart (address at main.jsbundle:1:48211)',
	platform: 'ios',
	app_version: '2.1.0',
	os_version: '17.4',
	breadcrumbs: [ 'opened cart' ],
};

test( 'fifty parallel reports make one group of 50 and one crash.new, and a newer version reopens it once', async ( {
	site,
} ) => {
	const admin = await site.as( 'admin' );
	const get = async ( path: string ) =>
		( await admin.rest( 'GET', `${ API }/admin/${ path }` ) ).body;
	const reportAll = (
		count: number,
		fields = {},
		install = () => newInstall( site )
	) =>
		Promise.all(
			Array.from( { length: count }, () =>
				install().rest( 'POST', `${ API }/crashes/report`, {
					...CRASH,
					...fields,
				} )
			)
		);
	await admin.rest( 'PUT', `${ API }/admin/settings`, {
		omobile_webhook_allowed_addresses: [ '127.0.0.1' ],
	} );
	await admin.rest( 'POST', `${ API }/admin/webhooks`, {
		url: `${ site.url }/?receiver`,
		events: [ 'crash.new' ],
	} );

	const replies = await reportAll( 50 );

	expect( replies.map( ( { status } ) => status ) ).toEqual(
		Array( 50 ).fill( 200 )
	);
	expect( replies.filter( ( { body } ) => body.is_new ) ).toHaveLength( 1 );
	const groups = await get(
		'crashes?search=sumCart&platform=ios&app_version=2.1.0'
	);
	expect( groups ).toMatchObject( [
		{
			count: 50,
			devices: 50,
			message: CRASH.message,
			platforms: [ 'ios' ],
		},
	] );
	expect(
		( await get( 'webhook-deliveries' ) ).map( ( { event } ) => event )
	).toEqual( [ 'crash.new' ] );

	const { id } = groups[ 0 ];
	const looping = newInstall( site );
	const retrying = newInstall( site );
	await admin.rest( 'PUT', `${ API }/admin/crashes/${ id }`, {
		status: 'resolved',
	} );
	await Promise.all( [
		reportAll( 4, { app_version: '2.2' }, () => looping ),
		reportAll(
			4,
			{ app_version: '2.2', id: randomUUID() },
			() => retrying
		),
	] );

	expect( await get( `crashes/${ id }` ) ).toMatchObject( {
		status: 'open',
		count: 55,
		devices: 52,
		versions: [ { count: 50 }, { app_version: '2.2', count: 5 } ],
		systems: [ { os_version: '17.4', count: 55 } ],
		models: [ { count: 55 } ],
	} );
	expect( await get( 'audit?action=crash.regressed' ) ).toHaveLength( 1 );
	expect( ( await get( 'crashes/summary' ) ).app_versions ).toEqual( [
		'2.2',
		'2.1.0',
	] );
	expect(
		( await get( `crashes/${ id }/reports` ) )[ 0 ].breadcrumbs
	).toMatchObject( [ { message: 'opened cart' } ] );

	await site.php( `do_action( 'omobile_prune_crash_reports' );` );
	expect(
		( await admin.rest( 'DELETE', `${ API }/admin/crashes/${ id }` ) )
			.status
	).toBe( 204 );
} );

test( 'a build uploads a source map with an API key, plain or gzipped', async ( {
	site,
} ) => {
	const build = bearing(
		site.guest,
		await newKey( await site.as( 'admin' ), 'manage' )
	);
	const map = ( source: string ) =>
		JSON.stringify( {
			version: 3,
			sources: [ source ],
			names: [],
			mappings: 'AAAA',
		} );
	const upload = ( type: string, body: BodyInit ) =>
		build.fetch(
			`/wp-json${ API }/admin/source-maps?platform=android&app_version=2.1.0`,
			{ method: 'POST', headers: { 'Content-Type': type }, body }
		);

	expect(
		( await upload( 'application/json', map( 'first.js' ) ) ).status
	).toBe( 201 );
	const { id } = (
		await upload( 'application/gzip', gzipSync( map( 'größe.js' ) ) )
	).body;
	await site.php( `do_action( 'omobile_prune_source_map_parts' );` );

	const { gzip_base64 } = (
		await build.rest( 'GET', `${ API }/admin/source-maps/${ id }` )
	).body;
	expect(
		gunzipSync( Buffer.from( gzip_base64, 'base64' ) ).toString()
	).toBe( map( 'größe.js' ) );
	expect(
		(
			await build.rest(
				'GET',
				`${ API }/admin/source-maps?platform=android`
			)
		).body
	).toMatchObject( [ { id } ] );
} );
