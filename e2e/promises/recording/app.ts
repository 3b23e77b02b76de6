/** Uses every part of OMobile that stores something. */
import { createPublicKey, randomUUID } from 'node:crypto';
import { expect, type TestSite } from '#e2e';
import { API } from '../../omobile/app';
import { installOf, Owner, token } from '../../omobile/push-owner';
import { apnsCredentials, serviceAccount } from '../../stand-ins';

const CRASH = {
	message: 'TypeError: Cannot read property "price" of undefined',
	stack_trace:
		'TypeError: Cannot read property "price" of undefined\n    at total (app:///index.bundle:1:10)\n    at render (app:///index.bundle:1:40)',
	platform: 'ios',
	app_version: '2.1.0',
};

const publicPem = ( key: string ) =>
	createPublicKey( key ).export( { type: 'spki', format: 'pem' } );

/** A token holds its own end, which no shifting of dates can move. So these last 100 years, past the settings' bounds. */
const signInForLong = ( site: TestSite, install: string ) =>
	site.php( `
		$settings = OMobile\\Runtime\\Manifest::load( 'settings' );
		foreach ( array( 'omobile_access_token_minutes' => 52560000, 'omobile_refresh_token_days' => 36500 ) as $name => $value ) {
			$settings[ $name ]['default'] = $value;
			add_filter( "pre_option_$name", fn() => $value );
		}
		$loaded = new ReflectionProperty( OMobile\\Runtime\\Manifest::class, 'loaded' );
		$loaded->setAccessible( true );
		$loaded->setValue( null, compact( 'settings' ) );

		$request = new WP_REST_Request( 'POST', '${ API }/auth/login' );
		$request->set_headers( array( 'X-Om-Install-Id' => '${ install }', 'Content-Type' => 'application/json' ) );
		$request->set_body( '{"username":"member","password":"password"}' );
		return rest_do_request( $request )->get_data();
	` );

async function configure( owner: Owner ) {
	const segment = await owner.api( 'POST', 'segments', {
		name: 'iOS',
		rules: { platform: 'ios', min_app_version: '2.0' },
	} );
	for ( const [ method, route, fields ] of [
		[
			'PUT',
			'settings',
			{
				omobile_webhook_allowed_addresses: [ '127.0.0.1' ],
				omobile_audit_days: 400,
			},
		],
		[
			'POST',
			'flags',
			{ key: 'half', type: 'boolean', value: true, rollout_pct: 50 },
		],
		[
			'POST',
			'flags',
			{
				key: 'layout',
				type: 'string',
				value: 'grid',
				off_value: 'list',
				segment_id: segment.id,
			},
		],
		[
			'PUT',
			'remote-config',
			{
				key: 'shop',
				type: 'json',
				value: { from: 49.5, empty: {}, list: [], text: '🎉 a\\b' },
			},
		],
		[ 'POST', 'announcements', { title: 'Dark mode', body: 'Try it.' } ],
		[ 'POST', 'app-versions', { version: '2.1.0', min_required: '1.5' } ],
		[ 'PUT', 'onboarding', { step: 'jwt' } ],
	] as [ string, string, object ][] ) {
		await owner.api( method, route, fields );
	}
	const snapshot = await owner.api( 'POST', 'snapshots', {
		label: 'Before',
	} );
	await owner.api( 'PUT', 'remote-config', {
		key: 'later',
		type: 'number',
		value: 1,
	} );
	const sourceMap = await owner.api(
		'POST',
		'source-maps?platform=ios&app_version=2.1.0',
		{ version: 3, sources: [ 'cart.js' ], names: [], mappings: 'AAAA' }
	);

	return { snapshot: snapshot.id, sourceMap: sourceMap.id };
}

export async function fillApp( site: TestSite, receiverUrl: string ) {
	const owner = new Owner( site, await site.as( 'admin' ) );
	const configured = await configure( owner );
	const webhook = await owner.api( 'POST', 'webhooks', {
		url: `${ receiverUrl }/hook`,
		events: [ 'flag.updated' ],
	} );
	const keys = {};
	for ( const scope of [ 'app', 'read', 'manage' ] ) {
		keys[ scope ] = (
			await owner.api( 'POST', 'api-keys', { name: scope, scope } )
		).key;
	}

	await owner.connect();
	const pushTokens = {
		fcm: token.fcm( 'a' ),
		apns: token.apns( 'b' ),
		expo: token.expo( 'c' ),
	};
	for ( const pushToken of Object.values( pushTokens ) ) {
		await owner.register( pushToken, {
			platform: 'ios',
			app_version: '2.1.0',
			locale: 'de-DE',
		} );
	}
	await owner.queue( { title: 'Already sent' } );
	await owner.cron();

	const install = randomUUID();
	const app = site.guest.with( { 'X-Om-Install-Id': install } );
	const tokens = await signInForLong( site, install );
	const other = site.guest.with( { 'X-Om-Install-Id': randomUUID() } );
	const { body: first } = await other.rest( 'POST', `${ API }/auth/login`, {
		username: 'member2',
		password: 'password',
	} );
	await other.rest( 'POST', `${ API }/auth/refresh`, {
		refresh_token: first.refresh_token,
		request_id: randomUUID(),
	} );
	const from = { platform: 'ios', app_version: '2.1.0' };
	for ( const [ route, fields ] of [
		[ 'telemetry/session', { ...from, action: 'start' } ],
		[
			'telemetry/events',
			{
				...from,
				events: [
					{ name: 'screen_view', properties: { screen: 'Cart' } },
					{ name: 'buy' },
				],
			},
		],
		[ 'crashes/report', CRASH ],
		[ 'telemetry/session', { ...from, action: 'end' } ],
		[ 'auth/password/forgot', { username: 'member2' } ],
	] as [ string, object ][] ) {
		const reply = await app.rest( 'POST', `${ API }/${ route }`, fields );
		expect( reply.status, reply.text ).toBeLessThan( 300 );
	}
	await app.rest( 'POST', `${ API }/auth/login`, {
		username: 'nobody',
		password: 'wrong',
	} );
	await site.php( `
		wp_insert_post( array( 'post_title' => 'No picture', 'post_status' => 'publish' ) );
		global $wpdb;
		$wpdb->query( "UPDATE {$wpdb->omobile_api_log} SET created_at = created_at - INTERVAL 3 HOUR" );
		do_action( 'omobile_prune_api_log' );
	` );
	await site.wp( 'omobile', 'rollup' );

	const rollout = {};
	for ( let device = 0; device < 40; device++ ) {
		const id = installOf( `device ${ device }` );
		const config = await site.guest
			.with( {
				'X-Om-Install-Id': id,
				Authorization: `Bearer ${ keys.app }`,
			} )
			.rest( 'GET', `${ API }/config` );
		rollout[ id ] = config.body.flags.half.in_rollout;
	}

	// What follows is left waiting, like the password reset above: a push and a webhook.
	await owner.queue( { title: 'Still to be sent' } );
	await owner.api( 'POST', 'flags', {
		key: 'last',
		type: 'boolean',
		value: true,
	} );

	return {
		...configured,
		install,
		accessToken: tokens.access_token,
		refreshToken: tokens.refresh_token,
		keys,
		rollout,
		pushTokens,
		apnsPublicKey: publicPem( apnsCredentials.key ),
		fcmPublicKey: publicPem( JSON.parse( serviceAccount() ).private_key ),
		webhookSecret: webhook.secret,
		crash: CRASH,
		crashGroup: ( await owner.api( 'GET', 'crashes' ) )[ 0 ].id,
	};
}
