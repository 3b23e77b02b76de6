import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, expectAccessible, test } from '#e2e';
import { wpCliArgs } from '../../tools/site/site';
import { Mailbox } from '../stand-ins/smtp';
import { create, ok, runJobs } from './forum';

let mailbox: Mailbox;
test.beforeEach( () => void ( mailbox = new Mailbox() ) );
test.afterEach( () => mailbox.stop() );

test( 'typed text stays text in a mail, whose link unsubscribes by POST and never by GET', async ( {
	newSite,
	visit,
} ) => {
	const site = await newSite( await mailbox.start() );
	const [ admin, member ] = [
		await site.as( 'admin' ),
		await site.as( 'member' ),
	];
	const room = await create( admin, 'rooms', { name: 'Room' } );
	const follow = () => ok( member, 'PUT', `subscriptions/room/${ room.id }` );
	const following = async () =>
		( await ok( member, 'GET', 'subscriptions' ) ).length;
	await follow();
	await site.php( `
		global $wpdb;
		$wpdb->update( $wpdb->users, array( 'display_name' => "Eve\\r\\nBcc: a@localhost <i>" ), array( 'ID' => 1 ) );
		update_option( 'of_guest_read', 0 );
	` );
	await create( admin, 'threads', {
		room_id: room.id,
		title: 'Hi\r\nCc: b@example.com\n\n<b>&amp; =?utf-8?q?x?= 東京 👍',
		content:
			'<p>One <strong>bold</strong> <a href="/help/">link</a></p><ul><li><p>A &lt;script&gt;</p></li></ul>',
	} );
	await runJobs( site );

	const headline =
		'Eve Bcc: a@localhost <i> started “Hi Cc: b@example.com <b>&amp; =?utf-8?q?x?= 東京 👍”';
	const [ mail ] = mailbox.mail;
	expect( mail.recipients ).toEqual( [ 'member@example.com' ] );
	expect( [ mail.cc, mail.bcc ] ).toEqual( [ undefined, undefined ] );
	expect( mail.subject!.replace( '\u200B', '' ) ).toContain( headline );
	expect( mail.text ).toContain(
		`${ headline }\n\nOne bold link (${ site.url }/help/)\n\n- A <script>`
	);
	const page = await visit( site, null );
	await page.setContent( mail.html as string );
	await expect( page.getByRole( 'heading' ) ).toHaveText( headline );
	await expect( page.locator( 'b, i, script' ) ).toHaveCount( 0 );

	const header = ( name: string ) =>
		mail.headerLines.find( ( { key } ) => key === name )!.line;
	const url = /^List-Unsubscribe: <(\S+)>$/.exec(
		header( 'list-unsubscribe' )
	)![ 1 ];
	expect( header( 'list-unsubscribe-post' ) ).toBe(
		'List-Unsubscribe-Post: List-Unsubscribe=One-Click'
	);
	expect( mail.text ).toContain( url );
	for ( const method of [ 'GET', 'HEAD' ] ) {
		const { status, headers } = await site.guest.fetch(
			`${ url }&List-Unsubscribe=One-Click&all=1`,
			{ method }
		);
		expect( [ status, await following() ] ).toEqual( [ 200, 1 ] );
		expect( headers.get( 'cache-control' ) ).toContain( 'no-cache' );
	}
	expect(
		( await site.guest.fetch( url.slice( 0, -1 ), { method: 'POST' } ) )
			.status
	).toBe( 400 );

	// RFC 8058 allows both encodings.
	for ( const body of [ new URLSearchParams(), new FormData() ] ) {
		await follow();
		body.append( 'List-Unsubscribe', 'One-Click' );
		expect( [
			( await site.guest.fetch( url, { method: 'POST', body } ) ).status,
			await following(),
		] ).toEqual( [ 200, 0 ] );
	}

	await follow();
	await page
		.getByRole( 'link', { name: 'Stop following this room' } )
		.click();
	await page.getByRole( 'button', { name: 'Stop all forum mail' } ).waitFor();
	await expectAccessible( page, '.of-root' );
	await page.getByRole( 'button', { name: 'Stop all forum mail' } ).click();
	await expect(
		page.getByRole( 'heading', { name: 'You are unsubscribed' } )
	).toBeVisible();
	expect(
		( await ok( member, 'GET', 'subscriptions' ) )[ 0 ].frequency
	).toBe( 'none' );
} );

test( 'a killed mail run resumes with nobody skipped and only the mail in flight repeated, even with two workers', async ( {
	newSite,
} ) => {
	const site = await newSite( await mailbox.start() );
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Room' } );
	await site.php( `
		global $wpdb;
		$wpdb->query( "INSERT INTO $wpdb->users (ID, user_login, user_nicename, user_email) SELECT 100 + seq, CONCAT('f', seq), CONCAT('f', seq), CONCAT('f', seq, '@example.com') FROM seq_1_to_24" );
		foreach ( range( 101, 124 ) as $id ) {
			OF_Notify::subscribe( $id, 'room', ${ room.id } );
		}
	` );
	await create( admin, 'threads', {
		room_id: room.id,
		title: 'News',
		content: 'Words',
	} );
	expect( mailbox.mail ).toEqual( [] );

	const worker = spawn(
		'php',
		wpCliArgs( site.host.root, [
			'oforum',
			'mail',
			'send',
			`--url=${ site.url }`,
		] ),
		{ stdio: 'ignore' }
	);
	const ended = once( worker, 'exit' );
	mailbox.onMail = () =>
		mailbox.mail.length === 5 && worker.kill( 'SIGKILL' ) && ended;
	expect( await ended ).toEqual( [ null, 'SIGKILL' ] );

	// As if its claim had run out.
	await site.php(
		`global $wpdb; $wpdb->query( "UPDATE $wpdb->of_notifications SET mail_due_at = mail_due_at - INTERVAL 7 MINUTE" );`
	);
	await Promise.all( [
		site.wp( 'oforum', 'mail', 'send' ),
		site.wp( 'oforum', 'mail', 'send' ),
	] );

	expect(
		Array.from(
			{ length: 24 },
			( _, index ) => mailbox.to( `f${ index + 1 }` ).length
		)
	).toEqual(
		Array.from( { length: 24 }, ( _, index ) => ( index === 4 ? 2 : 1 ) )
	);
	expect(
		JSON.parse(
			( await site.wp( 'oforum', 'mail', 'status', '--format=json' ) )
				.stdout
		)
	).toMatchObject( [ { due: 0, scheduled: 0, failed: 0 } ] );
} );
