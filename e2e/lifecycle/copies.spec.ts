/** A copy of a site, made as hosts' tools make one, reaches none of the live site's people. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, type TestSite } from '#e2e';
import { capture } from '../../tools/shell/processes';
import { wpCliArgs } from '../../tools/site/site';
import { create, ok } from '../oforum/forum';
import { Owner, token } from '../omobile/push-owner';
import { test, type Providers } from '../stand-ins';
import type { Receiver } from '../stand-ins/receiver';

const JOBS = [
	'of_run_tasks',
	'of_send_mail',
	'omobile_dispatch_push',
	'omobile_dispatch_webhooks',
	'omobile_send_account_mail',
];
const NOTHING = { pushes: 0, webhooks: 0, mails: 0 };

/** Queues one of each: a push, a webhook delivery, a forum mail and a password reset. */
async function queueWork(
	site: TestSite,
	providers: Providers,
	receiver: Receiver
) {
	providers.serve( site );
	const owner = new Owner( site, await site.as( 'admin' ) );
	await owner.api( 'PUT', 'settings', {
		omobile_webhook_allowed_addresses: [ '127.0.0.1' ],
	} );
	const webhook = await owner.api( 'POST', 'webhooks', {
		url: receiver.url,
		events: [ 'device.registered' ],
	} );
	await owner.register( token.expo( 1 ) );
	const push = await owner.queue();
	const room = await create( owner.admin, 'rooms', { name: 'Room' } );
	await site.php( `OF_Notify::subscribe( username_exists( 'member' ), 'room', ${ room.id }, 'immediate' );
		OMobile\\Runtime\\Services::get( OMobile\\Accounts\\AccountMail::class )->queue( 'reset', 'member2' );` );
	await ok( owner.admin, 'POST', 'threads', {
		room_id: room.id,
		title: 'News',
		content: 'Hello',
	} );

	/** Runs every job, and counts what has gone out since the last call. */
	const work = async () => {
		await site.php(
			JOBS.map( ( hook ) => `do_action( '${ hook }' );` ).join( '' )
		);

		return {
			pushes: providers.expo.received.splice( 0 ).length,
			webhooks: receiver.calls.splice( 0 ).length,
			mails: site
				.takeMail()
				.filter( ( { to } ) => to !== 'admin@example.com' ).length,
		};
	};

	return { owner, webhook, push, work };
}

/** Search and replace, serialised values included. Both addresses have one length. */
const replaceAddress = ( site: TestSite, from: string, to: string ) =>
	site.php(
		`global $wpdb; $wpdb->query( "UPDATE {$wpdb->options} SET option_value = REPLACE( option_value, '${ from }', '${ to }' )" );`
	);

test( 'at another address everything waits, until WP-CLI is told that the site has moved and what to do with it', async ( {
	newSite,
	providers,
	receiver,
} ) => {
	const site = await newSite();
	const { work } = await queueWork( site, providers, receiver );
	const copy = site.url.replace( '127.0.0.1', 'copy.test' );
	await replaceAddress(
		site,
		'127.0.0.1:' + new URL( site.url ).port,
		new URL( copy ).host
	);
	site.host.configure( { WP_HOME: copy, WP_SITEURL: copy } );

	expect( await work() ).toEqual( NOTHING );
	for ( const command of [ 'omobile dispatch-push', 'oforum mail send' ] ) {
		expect( await site.wp( ...command.split( ' ' ) ) ).toMatchObject( {
			code: 1,
			stderr: expect.stringMatching(
				/was live at localhost:\d+, and now runs at copy\.test.* site move/
			),
		} );
	}
	expect( ( await site.wp( 'oforum', 'site', 'status' ) ).stdout ).toContain(
		'Is this a copy, or has the site moved?'
	);
	expect( ( await site.wp( 'oforum', 'site', 'copy' ) ).code ).toBe( 0 );
	expect( await site.wp( 'omobile', 'site', 'move' ) ).toMatchObject( {
		code: 1,
		stdout: expect.stringMatching(
			/^(?=.*Pushes that are due: 1)(?=.*Forum notifications to mail: 1)/s
		),
		stderr: expect.stringContaining(
			'--waiting=send or --waiting=discard'
		),
	} );
	expect( await work() ).toEqual( NOTHING );

	expect(
		( await site.wp( 'omobile', 'site', 'move', '--waiting=send' ) ).code
	).toBe( 0 );
	expect( await work() ).toEqual( { pushes: 1, webhooks: 1, mails: 2 } );
} );

test( 'a staging site asks its administrator once for both plugins, and discards what waited', async ( {
	newSite,
	providers,
	receiver,
	visit,
} ) => {
	const site = await newSite();
	const { owner, webhook, push, work } = await queueWork(
		site,
		providers,
		receiver
	);
	site.host.configure( { WP_ENVIRONMENT_TYPE: 'staging' } );

	expect( await work() ).toEqual( NOTHING );
	for ( const [ route, body ] of [
		[ 'push-test', { title: 'Test', push_token: token.expo( 1 ) } ],
		[ `webhooks/${ webhook.id }/test`, {} ],
	] as const ) {
		expect(
			await owner.admin.rest(
				'POST',
				`/omobile/v1/admin/${ route }`,
				body
			)
		).toMatchObject( {
			status: 409,
			body: { code: 'omobile_site_is_copy' },
		} );
	}
	const member = await site.as( 'member' );
	expect(
		( await member.fetch( '/wp-admin/profile.php' ) ).text
	).not.toContain( 'Is this a copy' );
	// A request without the form's nonce is no answer.
	const forged = await owner.admin.fetch(
		'/wp-admin/admin-post.php?action=omobile_answer_copy',
		{ method: 'POST', body: new URLSearchParams( { answer: 'send' } ) }
	);
	expect( forged.status ).toBe( 403 );

	const page = await visit( site, 'admin' );
	const notice = page.locator( '.notice', {
		hasText: 'nothing goes out from',
	} );
	await page.goto( '/wp-admin/edit.php' );
	await expect( notice ).toContainText(
		'Is this a copy of the site, or has the site moved?'
	);
	await expect( notice.getByRole( 'listitem' ) ).toHaveCount( 5 );
	await notice.getByRole( 'button', { name: 'It is a copy' } ).click();
	await expect( notice ).toBeHidden();
	await expect( page ).toHaveURL( /edit\.php/ );

	await page.goto( '/wp-admin/admin.php?page=omobile&tab=push' );
	await expect( notice ).toContainText( 'This site is a copy.' );
	expect( await work() ).toEqual( NOTHING );
	await notice.getByText( 'Has this become the live site?' ).click();
	await expectAccessible( page, '.notice-info' );
	await notice.getByRole( 'button', { name: 'discard what waits' } ).click();
	await expect( notice ).toBeHidden();

	expect( await work() ).toEqual( NOTHING );
	expect( ( await owner.push( push ) ).status ).toBe( 'cancelled' );
	await owner.queue();
	expect( await work() ).toEqual( { ...NOTHING, pushes: 1 } );
} );

test( 'a database that has no remembered address is live, unless it is opened as staging; each plugin alone', async ( {
	newSite,
} ) => {
	for ( const plugin of [ 'omobile', 'oforum' ] ) {
		const site = await newSite( { active: [ plugin ] } );
		const status = async ( constants: Record< string, string > ) => {
			await site.php( `delete_option( '${ plugin }_live_site' );` );
			site.host.configure( constants );

			return ( await site.wp( plugin, 'site', 'status' ) ).stdout;
		};

		expect( await status( { WP_HOME: 'https://shop.test' } ) ).toBe(
			'shop.test is live, and sends.\n'
		);
		expect( await status( { WP_ENVIRONMENT_TYPE: 'staging' } ) ).toContain(
			'sends nothing'
		);
		expect(
			( await ( await site.as( 'admin' ) ).fetch( '/wp-admin/edit.php' ) )
				.text
		).toContain( 'It is live: start sending' );
	}
} );

test( 'a WP_HOME that is built from the request’s host makes no copy, but another database does', async ( {
	newSite,
} ) => {
	const site = await newSite();
	const config = join( site.host.root, 'wp-config.php' );
	writeFileSync(
		config,
		readFileSync( config, 'utf8' ).replace(
			/^.*'WP_HOME'.*$/m,
			`$host = $_SERVER['HTTP_HOST'] ?? ''; define( 'WP_HOME', "http://$host/" );`
		)
	);
	const status = async ( host: string ) =>
		(
			await capture(
				'php',
				wpCliArgs( site.host.root, [
					'omobile',
					'site',
					'status',
					`--url=${ host }`,
				] )
			)
		).stdout;
	await site.php(
		"delete_option( 'omobile_live_site' ); delete_option( 'oforum_live_site' );"
	);

	expect( await status( 'alias.test' ) ).toContain( 'is live' );
	expect( await status( 'other-alias.test:8080' ) ).toContain( 'is live' );
	expect( await status( site.url ) ).toContain( 'is live' );

	// As a host's staging tool does: the same tables in a database of another name.
	await site.php( `global $wpdb;
		$wpdb->query( 'CREATE DATABASE ' . DB_NAME . '_copy' );
		foreach ( $wpdb->get_col( 'SHOW TABLES' ) as $table ) {
			$wpdb->query( 'CREATE TABLE ' . DB_NAME . "_copy.$table LIKE $table" );
			$wpdb->query( 'INSERT INTO ' . DB_NAME . "_copy.$table SELECT * FROM $table" );
		}` );
	writeFileSync(
		config,
		readFileSync( config, 'utf8' ).replace( /'(site_\d+)'/, "'$1_copy'" )
	);
	expect( await status( 'alias.test' ) ).toContain( 'another database' );
} );

test( 'each site of a network has its own address, and one command answers for all', async ( {
	newSite,
} ) => {
	const site = await newSite( { multisite: true } );
	await site.php( `
		foreach ( array( 'one', 'two' ) as $name ) {
			wpmu_create_blog( DOMAIN_CURRENT_SITE, "/$name/", $name, 1 );
		}` );
	const held = async () =>
		(
			await site.wp( 'omobile', 'site', 'status', '--network' )
		).stdout.match( /\S+(?= sends nothing)/g );
	expect( await held() ).toBeNull();

	await site.php( "update_blog_option( 3, 'home', 'https://two.test' );" );
	expect( await held() ).toEqual( [ 'two.test' ] );

	expect(
		( await site.wp( 'oforum', 'site', 'move', '--network' ) ).code
	).toBe( 0 );
	expect( await held() ).toBeNull();
} );

test( 'https, www, a slash and a language’s domain are no copy; a copy of a copy asks again; a copy that is put back asks before it sends', async ( {
	newSite,
	providers,
	receiver,
} ) => {
	const site = await newSite();
	const { work } = await queueWork( site, providers, receiver );
	const statusAt = async ( WP_HOME: string ) => {
		site.host.configure( { WP_HOME } );

		return ( await site.wp( 'omobile', 'site', 'status' ) ).stdout;
	};
	expect(
		await statusAt( site.url.replace( '127.0.0.1', 'localhost' ) )
	).toContain( 'is live, and sends' );

	await statusAt( 'http://shop.test' );
	await site.wp( 'omobile', 'site', 'move', '--waiting=send' );
	writeFileSync(
		join( site.contentDir, 'mu-plugins/languages.php' ),
		`<?php foreach ( array( 'home_url', 'pre_option_home' ) as $hook ) { add_filter( $hook, fn() => 'https://laden.test/de' ); }`
	);

	expect( await statusAt( 'HTTPS://www.Shop.test:443/' ) ).toContain(
		'is live, and sends'
	);

	expect( await statusAt( 'https://shop.test/staging' ) ).toContain(
		'Is this a copy'
	);
	await site.wp( 'omobile', 'site', 'copy' );
	expect( await statusAt( 'https://shop.test/staging' ) ).toMatch(
		/^(?!.*Is this a copy).*sends nothing/s
	);
	expect( await statusAt( 'https://dev.shop.test' ) ).toContain(
		'Is this a copy'
	);

	expect( await statusAt( 'https://shop.test' ) ).toContain(
		'has run as a copy'
	);
	expect( site.takeMail() ).toMatchObject(
		Array( 2 ).fill( {
			to: 'admin@example.com',
			subject: expect.stringContaining( 'until you answer' ),
		} )
	);
	expect( await work() ).toEqual( NOTHING );
	await site.wp( 'oforum', 'site', 'move', '--waiting=discard' );
	expect( await work() ).toEqual( NOTHING );

	// With nothing waiting, the live site just goes on.
	expect( await statusAt( 'https://dev.shop.test' ) ).toContain(
		'sends nothing'
	);
	expect( await statusAt( 'https://shop.test' ) ).toContain(
		'is live, and sends'
	);
} );
