import { createHmac, createPublicKey } from 'node:crypto';
import { expect } from '#e2e';
import { API, bearing } from '../omobile/app';
import { ok, runJobs } from '../oforum/forum';
import { test } from './opened';
import { releasedVersions, rowsOf, withDatabase } from './release';
import { answers } from './replies';

/** What an update is meant to change, and what core changes by itself. */
const MAY_CHANGE =
	/^(\w+_schema_(version|fingerprint)|omobile_config_version|cron|rewrite_rules)$/;

/** After 1.0.0, authors gained the right to delete a thread that has no reply. */
function allowDeletingOwnThreads(
	login: string,
	threads: {
		author: { username: string };
		reply_count: number;
		can: string[];
	}[] = []
) {
	for ( const { author, reply_count: replies, can } of threads ) {
		if (
			author.username === login &&
			! replies &&
			! can.includes( 'delete' )
		) {
			can.splice(
				can.includes( 'accept' ) ? can.indexOf( 'accept' ) : can.length,
				0,
				'delete'
			);
		}
	}
}

for ( const version of releasedVersions() ) {
	test( `every row that ${ version } stored is kept, and reads as it did then`, async ( {
		open,
	} ) => {
		const { site, held, recorded } = await open( version );
		const before = await rowsOf( site );
		expect( ( await site.guest.fetch( '/forum/' ) ).status ).toBe( 200 );
		const after = await rowsOf( site );

		for ( const [ table, rows ] of Object.entries( before ) ) {
			const columns = Object.keys( rows[ 0 ] ?? {} );
			const asText = ( row ) => JSON.stringify( row, columns );
			const kept = new Set( after[ table ].map( asText ) );
			const lost = rows.filter(
				( row ) =>
					! kept.has( asText( row ) ) &&
					! MAY_CHANGE.test( row.option_name ?? '' )
			);
			expect.soft( lost, table ).toEqual( [] );
		}

		const replies = recorded( 'replies.json' );
		const today = await answers( site, Object.keys( replies ) );
		for ( const question of Object.keys( replies ) ) {
			const [ login, route ] = question.split( ' ' );
			if ( route === '/oforum/v1/threads' ) {
				allowDeletingOwnThreads(
					login,
					replies[ question ].body.threads
				);
			}
			expect
				.soft( today[ question ], question )
				.toMatchObject( replies[ question ] );
		}

		const recordedImage = before.t7_of_image_parts
			.filter( ( { image_key: key } ) =>
				held.forum.imagePath.endsWith( key )
			)
			.map( ( { data } ) => data )
			.join( '' );
		const imageAt = async ( url: string ) =>
			Buffer.from( await ( await fetch( url ) ).arrayBuffer() ).toString(
				'base64'
			);
		expect( await imageAt( site.url + held.forum.imagePath ) ).toBe(
			recordedImage
		);
		expect(
			( await site.guest.fetch( held.forum.mergedPath ) ).headers.get(
				'location'
			)
		).toContain( held.forum.questionPath );
		expect(
			(
				await site.guest.fetch( held.forum.unsubscribePath, {
					method: 'POST',
				} )
			).status
		).toBe( 200 );

		// Its uploads stay in the database until the owner moves them, and keep their addresses then.
		const admin = await site.as( 'admin' );
		const shownImage = async () =>
			/<img src="([^"]*)" width="2" height="2"/.exec(
				( await site.guest.fetch( held.forum.questionPath ) ).text
			)![ 1 ];
		expect( await ok( admin, 'GET', 'admin/uploads' ) ).toMatchObject( {
			keeps_in: 'database',
			folder: { count: 0 },
		} );
		expect( await shownImage() ).toBe( site.url + held.forum.imagePath );

		expect(
			( await site.wp( 'oforum', 'uploads', 'move' ) ).stdout
		).toContain( 'In the database: 0.' );
		await runJobs( site );
		const copy = await shownImage();
		expect( copy ).toContain( '/uploads/oforum/public/' );
		expect( [
			await imageAt( copy ),
			await imageAt( site.url + held.forum.imagePath ),
		] ).toEqual( [ recordedImage, recordedImage ] );
	} );

	test( `the tokens, keys, rollouts and crash groups of ${ version } still hold`, async ( {
		open,
	} ) => {
		const { site, held } = await open( version );
		const { app, forum } = held;
		const install = site.guest.with( { 'X-Om-Install-Id': app.install } );
		const signedIn = bearing( install, app.accessToken );
		const withKey = ( scope: string ) =>
			bearing( install, app.keys[ scope ] );

		expect(
			( await signedIn.rest( 'GET', `${ API }/auth/me` ) ).body
		).toMatchObject( { email: 'member@example.com' } );
		expect(
			await ok( signedIn, 'GET', `threads/${ forum.question }` )
		).toMatchObject( { poll: { my_choices: [ 1 ] } } );
		const refreshed = await install.rest( 'POST', `${ API }/auth/refresh`, {
			refresh_token: app.refreshToken,
		} );
		expect( refreshed.status, refreshed.text ).toBe( 200 );

		const mayDo = ( scope: string ) =>
			Promise.all(
				[
					withKey( scope ).rest( 'GET', `${ API }/admin/flags` ),
					withKey( scope ).rest(
						'POST',
						`${ API }/admin/snapshots`,
						{}
					),
				].map( async ( reply ) => ( await reply ).status )
			);
		expect( [
			await mayDo( 'app' ),
			await mayDo( 'read' ),
			await mayDo( 'manage' ),
		] ).toEqual( [
			[ 403, 403 ],
			[ 200, 403 ],
			[ 200, 201 ],
		] );

		const rollout = {};
		for ( const id of Object.keys( app.rollout ) ) {
			const config = await withKey( 'app' )
				.with( { 'X-Om-Install-Id': id } )
				.rest( 'GET', `${ API }/config` );
			rollout[ id ] = config.body.flags.half.in_rollout;
		}
		expect( rollout ).toEqual( app.rollout );

		await install.rest( 'POST', `${ API }/crashes/report`, app.crash );
		expect(
			( await withKey( 'read' ).rest( 'GET', `${ API }/admin/crashes` ) )
				.body
		).toMatchObject( [ { id: app.crashGroup, count: 2 } ] );
	} );

	test( `the work that ${ version } left waiting is done once, with its credentials`, async ( {
		open,
		providers,
		receiver,
	} ) => {
		const { site, held } = await open( version );
		const { app, forum } = held;
		// A push expires after a day, and the recording is two days old.
		await withDatabase( site, ( query ) =>
			query(
				"UPDATE t7_omobile_push_queue SET scheduled_at = UTC_TIMESTAMP() WHERE status = 'queued'"
			)
		);
		providers.serve( site );
		providers.apns.publicKey = createPublicKey( app.apnsPublicKey );
		providers.fcm.publicKey = createPublicKey( app.fcmPublicKey );

		for ( let run = 0; run < 2; run++ ) {
			await runJobs( site );
			await site.php(
				`array_map( 'do_action', array( 'omobile_dispatch_push', 'omobile_dispatch_webhooks', 'omobile_send_account_mail' ) );`
			);
		}

		for ( const driver of [ 'fcm', 'apns', 'expo' ] ) {
			expect( providers[ driver ].tokens ).toEqual( [
				app.pushTokens[ driver ],
			] );
			expect( JSON.stringify( providers[ driver ].received ) ).toContain(
				'Still to be sent'
			);
		}

		expect( receiver.events ).toMatchObject( [
			{ event: 'flag.updated' },
		] );
		const [ { headers, text } ] = receiver.calls;
		expect( headers[ 'x-omobile-signature' ] ).toBe(
			`sha256=${ createHmac( 'sha256', app.webhookSecret ).update( text ).digest( 'hex' ) }`
		);

		const mail = site.takeMail();
		const recipientsOf = ( words: string ) =>
			mail
				.filter( ( { message } ) => message.includes( words ) )
				.map( ( { to } ) => to );
		expect( recipientsOf( 'This mail is still to be sent' ) ).toContain(
			'member@example.com'
		);
		expect( recipientsOf( 'action=rp' ) ).toEqual( [
			'member2@example.com',
		] );
		expect(
			await ok( site.guest, 'GET', `threads/${ forum.spamThread }` )
		).toMatchObject( { reply_count: 0 } );
	} );
}
