import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '#e2e';
import { oldestCore } from '../../tools/site/core';
import { TEST_MU_PLUGINS } from '../../tools/test/site';
import { Receiver } from '../stand-ins/receiver';
import { create, ok, runJobs } from './forum';

const service = new Receiver();
test.afterAll( () => service.stop() );

test( 'the real Akismet plugin holds spam for approval, and a post is kept when its service is slow or down', async ( {
	newSite,
} ) => {
	await service.start();
	const site = await newSite( {
		muPlugins: [
			...TEST_MU_PLUGINS,
			join( import.meta.dirname, '../stand-ins/mu-plugins' ),
		],
		constants: { TEST_AKISMET_URL: service.url, WPCOM_API_KEY: 'testkey' },
	} );
	// Not every WordPress under test comes with the plugin, but the oldest does.
	const plugin = join( site.contentDir, 'plugins/akismet' );
	if ( ! existsSync( plugin ) ) {
		cpSync(
			join( await oldestCore(), 'wp-content/plugins/akismet' ),
			plugin,
			{ recursive: true }
		);
	}
	await site.host.activate( [ 'akismet' ] );
	const [ admin, member ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const post = async ( answer?: Receiver[ 'script' ][ number ] ) => {
		service.script.splice( 0, Infinity, ...( answer ? [ answer ] : [] ) );

		return (
			await create( member, 'threads', {
				room_id: room.id,
				title: 'A & B',
				content: 'Café',
			} )
		).status;
	};
	const checks = () =>
		service.calls.filter( ( { path } ) => path === '/1.1/comment-check' );

	expect( [ await post( { status: 200, body: 'true' } ), checks() ] ).toEqual(
		[ 'publish', [] ]
	);
	await ok( admin, 'PUT', 'admin/settings', { of_akismet_enabled: true } );

	expect( await post( { status: 200, body: 'true' } ) ).toBe( 'pending' );
	expect(
		Object.fromEntries( new URLSearchParams( checks()[ 0 ].text ) )
	).toMatchObject( {
		api_key: 'testkey',
		blog: site.url,
		user_ip: '127.0.0.1',
		comment_type: 'forum-post',
		comment_author_email: 'member@example.com',
		comment_content: 'A & B\n\n<p>Café</p>',
	} );
	expect( await ok( admin, 'GET', 'moderation/pending' ) ).toMatchObject( [
		{ held_for: 'akismet' },
	] );

	await test.step( 'it is told of verdicts, in the background', async () => {
		const [ { id } ] = await ok( admin, 'GET', 'moderation/pending' );
		const toldAfter = async ( action: string ) => {
			service.calls.length = 0;
			service.script.splice( 0, Infinity, {
				status: 200,
				body: 'Thanks for making the web a better place.',
			} );
			await ok( admin, 'POST', 'moderation/posts', {
				ids: [ id ],
				action,
			} );
			expect( service.calls ).toEqual( [] );
			await runJobs( site );

			return service.calls.map( ( { path } ) => path );
		};

		expect( await toldAfter( 'approve' ) ).toEqual( [ '/1.1/submit-ham' ] );
		expect(
			Object.fromEntries( new URLSearchParams( service.calls[ 0 ].text ) )
		).toMatchObject( {
			api_key: 'testkey',
			user_ip: '127.0.0.1',
			comment_content: 'A & B\n\n<p>Café</p>',
		} );
		expect( await toldAfter( 'delete' ), 'An ordinary deletion' ).toEqual(
			[]
		);
		await toldAfter( 'restore' );
		await ok( await site.as( 'member2' ), 'POST', 'reports', {
			post_id: id,
			reason: 'spam',
		} );
		expect( await toldAfter( 'delete' ) ).toEqual( [ '/1.1/submit-spam' ] );
		expect( await toldAfter( 'restore' ) ).toEqual( [ '/1.1/submit-ham' ] );
	} );

	expect( await post( { status: 200, body: 'false' } ) ).toBe( 'publish' );
	expect( await post( { status: 503, body: 'Down' } ) ).toBe( 'publish' );

	// One try of 4 seconds, and no second one over plain HTTP.
	const asked = async ( answer: Receiver[ 'script' ][ number ] ) => {
		service.calls.length = 0;
		await post( answer );

		return service.calls.map( ( { headers } ) => [
			headers[ 'x-scheme' ],
			headers[ 'x-timeout' ],
		] );
	};
	const once = [ [ 'https', '4' ] ];
	expect( await asked( { status: 200, hang: true } ) ).toEqual( once );
	expect(
		await site.php( "return get_option( 'akismet_ssl_disabled' );" )
	).toBe( false );
	expect(
		await asked( {
			status: 307,
			headers: { location: `${ service.url }/plain` },
		} )
	).toEqual( once );

	// The plugin may have given up on HTTPS for the site's comments.
	await site.php( "update_option( 'akismet_ssl_disabled', time() );" );
	expect( await asked( { status: 200, body: 'false' } ) ).toEqual( once );

	service.stop();
	expect( await post() ).toBe( 'publish' );
} );
