import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '#e2e';
import { wpCliArgs } from '../../tools/site/site';
import { installOf, many, test, token } from './push-owner';

test( 'one push reaches FCM, APNs and Expo devices, each in its provider’s form', async ( {
	owner,
	providers,
} ) => {
	await owner.connect();
	await owner.register( token.fcm( 1 ) );
	await owner.register( token.apns( 1 ) );
	await owner.register( token.apns( 2 ), { apns_environment: 'sandbox' } );
	await owner.register( token.expo( 1 ) );
	const text = { title: 'Größe 👍', body: 'It’s "here"\n<b>100%</b>' };
	const image = 'https://example.com/a.png';
	const labels = {
		image_url: image,
		deep_link: 'app://sale?x=1',
		campaign_name: 'Spring',
		ab_variant: 'B',
	};
	const custom = { count: 2, nested: { list: [], empty: {} }, plain: '5' };

	const id = await owner.queue( {
		...text,
		...labels,
		data: custom,
		collapse_key: 'sale',
	} );
	expect( providers.fcm.received ).toEqual( [] );
	await owner.cron();

	const data = { omobile_push_id: String( id ), ...labels, ...custom };
	expect( providers.fcm.received.map( ( { message } ) => message ) ).toEqual(
		[
			{
				token: token.fcm( 1 ),
				notification: { ...text, image },
				data: { ...data, count: '2', nested: '{"list":[],"empty":{}}' },
				android: {
					priority: 'high',
					collapse_key: 'sale',
					notification: { tag: 'sale' },
				},
				apns: {
					headers: { 'apns-collapse-id': 'sale' },
					payload: {
						aps: { sound: 'default', 'mutable-content': 1 },
					},
					fcm_options: { image },
				},
			},
		]
	);
	expect( providers.apns.tokens ).toEqual( [ token.apns( 1 ) ] );
	expect( providers.apns.received[ 0 ].message ).toEqual( {
		aps: { alert: text, sound: 'default', 'mutable-content': 1 },
		...data,
	} );
	expect( providers.apns.received[ 0 ].headers[ 'apns-collapse-id' ] ).toBe(
		'sale'
	);
	expect( providers.apnsSandbox.tokens ).toEqual( [ token.apns( 2 ) ] );
	expect( providers.expo.received.map( ( { message } ) => message ) ).toEqual(
		[
			{
				to: token.expo( 1 ),
				...text,
				data,
				sound: 'default',
				priority: 'high',
				richContent: { image },
				mutableContent: true,
				collapseId: 'sale',
				tag: 'sale',
			},
		]
	);
	expect( await owner.push( id ) ).toMatchObject( {
		status: 'sent',
		results: { recipients: 4, sent: 4, failed: 0 },
	} );
} );

test( 'the largest push that the composer takes is one that every provider takes', async ( {
	owner,
	providers,
} ) => {
	await owner.connect();
	await owner.addDevices( [
		token.fcm( 1 ),
		token.apns( 1 ),
		token.expo( 1 ),
	] );
	const push = {
		title: '👍',
		body: 'é'.repeat( 1000 ),
		data: { quoted: { a: '"/"' } },
	};
	const { size, limit } = await owner.api( 'POST', 'push-size', push );

	await owner.queue( {
		...push,
		body: push.body + 'x'.repeat( limit - size ),
	} );
	await owner.cron();

	expect( providers.all.flatMap( ( { tokens } ) => tokens ) ).toHaveLength(
		3
	);
} );

test( 'a campaign counts sent, failed and opened for each variant, and a device keeps its variant', async ( {
	owner,
	providers,
	site,
} ) => {
	const tokens = many( 60, token.expo );
	await owner.addDevices( tokens );
	const campaign = {
		campaign_name: 'Spring',
		body: 'Shared',
		variants: [ { ab_variant: 'A' }, { ab_variant: 'B', title: 'Hi' } ],
	};
	await owner.queue( campaign );
	await owner.cron();
	const seen = () =>
		providers.expo.received
			.splice( 0 )
			.map(
				( { token: to, message } ) =>
					[
						to,
						message.data!.ab_variant,
						message.title,
						message.body,
					] as string[]
			)
			.sort();
	const first = seen();
	const [ a, b ] = [ 'A', 'B' ].map( ( label ) =>
		first.filter( ( row ) => row[ 1 ] === label ).map( ( [ to ] ) => to )
	);
	expect( new Set( first.map( ( row ) => row.slice( 1 ).join() ) ) ).toEqual(
		new Set( [ 'A,Hello,Shared', 'B,Hi,Shared' ] )
	);

	providers.expo.script( a[ 0 ], { ticket: 'DeviceNotRegistered' } );
	const id = await owner.queue( campaign );
	await owner.cron();
	expect( seen() ).toEqual( first.filter( ( [ to ] ) => to !== a[ 0 ] ) );
	expect( ( await owner.push( id ) ).results.opened ).toBe( 0 );

	const counted = [];
	for ( const opener of [ b[ 0 ], b[ 0 ], b[ 1 ], a[ 0 ], 'a stranger' ] ) {
		counted.push(
			(
				await site.guest
					.with( { 'X-Om-Install-Id': installOf( opener ) } )
					.rest( 'POST', '/omobile/v1/push/opened', {
						push_id: String( id ),
					} )
			).body.counted
		);
	}
	expect( counted ).toEqual( [ true, false, true, false, false ] );
	expect( ( await owner.push( id ) ).results.variants ).toMatchObject( [
		{ ab_variant: 'A', sent: a.length - 1, failed: 1, opened: 0 },
		{ ab_variant: 'B', sent: b.length, failed: 0, opened: 2 },
	] );
} );

test( 'the command drains the queue, with many messages under way at once', async ( {
	owner,
	providers,
	site,
} ) => {
	await owner.connect();
	await owner.addDevices(
		[ token.fcm, token.apns, token.expo ].flatMap( ( make ) =>
			many( 130, make )
		)
	);
	providers.fcm.latency = providers.apns.latency = 200;
	await owner.queue();

	const { code, stdout } = await site.wp( 'omobile', 'dispatch-push' );

	expect( [
		code,
		stdout.split( '\n' )[ 0 ],
		stdout.trim().split( '\n' ).at( -1 ),
	] ).toEqual( [
		0,
		'1 sent, 0 failed, 0 unknown.',
		'Success: 390 sent, 0 failed, 0 unknown.',
	] );
	expect(
		Math.min( providers.fcm.mostAtOnce, providers.apns.mostAtOnce )
	).toBeGreaterThanOrEqual( 25 );
	expect( providers.expo.batches ).toEqual( [ 1, 100, 29 ] );
} );

test( 'a push that is cancelled in mid-send reaches nobody else', async ( {
	owner,
	providers,
} ) => {
	await owner.addDevices( many( 350, token.expo ) );
	const id = await owner.queue();
	providers.expo.beforeAnswer = () =>
		providers.expo.batches.length === 2 &&
		owner.api( 'POST', `push-queue/${ id }/cancel` );

	await owner.cron();
	await owner.cron( 600 );

	expect( providers.expo.received ).toHaveLength( 101 );
	expect( await owner.push( id ) ).toMatchObject( {
		status: 'cancelled',
		finished_at: expect.any( String ),
		results: { sent: 101, cancelled: 249, pending: 0 },
	} );
} );

test( 'a message for one device overtakes a campaign that is being sent', async ( {
	owner,
	providers,
} ) => {
	const tokens = many( 250, token.expo );
	await owner.addDevices( tokens );
	await owner.queue();
	providers.expo.beforeAnswer = () =>
		providers.expo.batches.length === 1 &&
		owner.queue( {
			title: 'Just you',
			install_id: installOf( tokens[ 249 ] ),
		} );

	await owner.cron();

	expect( providers.expo.received ).toHaveLength( 251 );
	expect(
		providers.expo.received
			.slice( 0, 101 )
			.map( ( { message } ) => message.title )
	).toContain( 'Just you' );
} );

test( 'of two dispatchers one is killed in mid-send, and no device gets the push twice', async ( {
	owner,
	providers: { fcm },
	site,
} ) => {
	await owner.connect();
	const tokens = many( 1200, token.fcm );
	await owner.addDevices( tokens );
	const id = await owner.queue();

	// The connection that carries the 300th message gets no more answers, and its process is the one to die.
	let doomed: number | undefined;
	let inFlight = 0;
	const connections = new Set< number >();
	fcm.latency = 50;
	fcm.beforeAnswer = ( { connection } ) => {
		connections.add( connection );
		doomed ??=
			fcm.received.length >= 300 && connections.size > 1
				? connection
				: undefined;
		if ( connection === doomed ) {
			inFlight++;
			return new Promise( () => {} );
		}
		// Until both are at work, the first must not finish alone.
		return (
			connections.size > 1 ||
			fcm.received.length < 200 ||
			expect.poll( () => connections.size ).toBeGreaterThan( 1 )
		);
	};
	const dispatchers = [ 0, 1 ].map( () =>
		spawn(
			'php',
			wpCliArgs( site.host.root, [
				'omobile',
				'dispatch-push',
				`--url=${ site.url }`,
			] ),
			{ stdio: 'ignore' }
		)
	);
	const exits = dispatchers.map( ( child ) => once( child, 'exit' ) );
	await Promise.race( exits );
	dispatchers.forEach( ( child ) => child.kill( 'SIGKILL' ) );
	expect(
		( await Promise.all( exits ) )
			.map( ( [ code, signal ] ) => String( code ?? signal ) )
			.sort()
	).toEqual( [ '0', 'SIGKILL' ] );
	fcm.beforeAnswer = undefined;

	await owner.cron();
	expect( ( await owner.push( id ) ).status ).toBe( 'sending' );
	await owner.cron( 121 );

	expect( [ ...fcm.tokens ].sort() ).toEqual( [ ...tokens ].sort() );
	const { status, results } = await owner.push( id );
	expect( {
		status,
		ended: results.sent + results.unknown,
		pending: results.pending,
	} ).toEqual( { status: 'sent', ended: 1200, pending: 0 } );
	expect( results.unknown ).toBeGreaterThan( 0 );
	expect( results.unknown ).toBeLessThanOrEqual( inFlight );
	expect( results.failures ).toMatchObject( [
		{ status: 'unknown', reason: 'Interrupted' },
	] );
} );
