import { createHmac, randomUUID } from 'node:crypto';
import { expect } from '#e2e';
import { Receiver } from '../stand-ins/receiver';
import { test, token, type Owner } from './push-owner';

const EVENTS = [
	'crash.new',
	'push.sent',
	'push.failed',
	'flag.updated',
	'device.registered',
];

const changeFlag = ( owner: Owner ) =>
	owner.api( 'POST', 'flags', {
		key: 'greeting',
		type: 'string',
		value: `Grüße / ${ randomUUID() }`,
	} );
const newest = async ( owner: Owner ) =>
	( await owner.api( 'GET', 'webhook-deliveries' ) )[ 0 ];

test.beforeEach( ( { owner } ) =>
	owner.api( 'PUT', 'settings', {
		omobile_webhook_allowed_addresses: [ '127.0.0.1' ],
	} )
);

test( 'each of the five events arrives once, later, signed, and only where it is wanted', async ( {
	owner,
	providers,
	receiver,
	site,
} ) => {
	const { secret } = await owner.api( 'POST', 'webhooks', {
		url: `${ receiver.url }/all?x=1`,
		events: EVENTS,
	} );
	await owner.api( 'POST', 'webhooks', {
		url: `${ receiver.url }/off`,
		events: EVENTS,
		active: false,
	} );

	await owner.register( token.expo( 1 ), { device_model: 'Pixel 👍' } );
	await owner.register( token.expo( 1 ) );
	await owner.addDevices( [ token.expo( 2 ) ] );
	const flag = await changeFlag( owner );
	await site.php( `
		do_action( 'omobile_crash_reported', 7, array( 'is_new' => true, 'message' => 'Boom' ) );
		do_action( 'omobile_crash_reported', 7, array( 'is_new' => false, 'message' => 'Boom' ) );` );
	providers.expo.script( token.expo( 2 ), { ticket: 'DeviceNotRegistered' } );
	const id = await owner.queue();
	expect( receiver.calls ).toEqual( [] );
	await owner.cron();
	await owner.cron( 600 );

	expect(
		receiver.events.sort( ( a, b ) => a.event.localeCompare( b.event ) )
	).toMatchObject( [
		{ event: 'crash.new', data: { id: 7, message: 'Boom' } },
		{ event: 'device.registered', data: { device_model: 'Pixel 👍' } },
		{ event: 'flag.updated', data: { key: 'greeting', value: flag.value } },
		{
			event: 'push.failed',
			data: {
				id,
				failed: 1,
				failures: [ { reason: 'DeviceNotRegistered' } ],
			},
		},
		{ event: 'push.sent', data: { id, sent: 1 } },
	] );
	for ( const { path, method, headers, text } of receiver.calls ) {
		const body = JSON.parse( text );
		expect( [ method, path, body.timestamp ] ).toEqual( [
			'POST',
			'/all?x=1',
			expect.stringMatching( /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/ ),
		] );
		expect( headers ).toMatchObject( {
			'content-type': 'application/json',
			'x-omobile-signature': `sha256=${ createHmac( 'sha256', secret ).update( text ).digest( 'hex' ) }`,
			'x-omobile-event': body.event,
			'x-omobile-delivery': body.id,
		} );
		expect( text ).not.toContain( 'PushToken' );
	}
	expect( new Set( receiver.events.map( ( event ) => event.id ) ).size ).toBe(
		5
	);
} );

test( 'a failing delivery is tried 8 times with one id and body, heeds Retry-After, and can be resent', async ( {
	owner,
	receiver,
} ) => {
	await owner.api( 'POST', 'webhooks', {
		url: receiver.url,
		events: [ 'flag.updated' ],
	} );
	receiver.script.push(
		{ status: 429, headers: { 'retry-after': '600' } },
		...Array( 7 ).fill( {
			status: 500,
			body: Buffer.from( '<b>Down</b> \xff', 'latin1' ),
		} )
	);
	await changeFlag( owner );

	const calls = [];
	for ( const seconds of [
		0, 550, 51, 170, 60, 700, 2100, 6200, 19_000, 28_000, 86_400,
	] ) {
		await owner.cron( seconds );
		calls.push( receiver.calls.length );
	}
	expect( calls ).toEqual( [ 1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 8 ] );
	const failed = await newest( owner );
	expect( failed ).toMatchObject( {
		status: 'failed',
		attempts: 8,
		response_status: 500,
		response_body: '<b>Down</b> ',
	} );

	expect(
		await owner.api( 'POST', `webhook-deliveries/${ failed.id }/resend` )
	).toMatchObject( {
		status: 'delivered',
		attempts: 9,
		response_body: 'Thanks',
	} );
	expect( new Set( receiver.calls.map( ( { text } ) => text ) ) ).toEqual(
		new Set( [ failed.payload ] )
	);
} );

test( 'a redirect is not followed, and an address that is no longer allowed is not called', async ( {
	owner,
	receiver,
} ) => {
	const { id } = await owner.api( 'POST', 'webhooks', {
		url: receiver.url.replace( '127.0.0.1', 'localhost' ),
		events: EVENTS,
	} );
	receiver.script.push( {
		status: 307,
		headers: { location: `${ receiver.url }/elsewhere` },
	} );

	expect( await owner.api( 'POST', `webhooks/${ id }/test` ) ).toMatchObject(
		{
			status: 'failed',
			response_status: 307,
			error: expect.stringContaining( 'redirect' ),
		}
	);

	await owner.api( 'PUT', 'settings', {
		omobile_webhook_allowed_addresses: [],
	} );
	await changeFlag( owner );
	await owner.cron();
	expect( await newest( owner ) ).toMatchObject( {
		event: 'flag.updated',
		response_status: 0,
		error: expect.stringContaining( '127.0.0.1 is not a public address' ),
	} );
	expect( receiver.calls.map( ( { path } ) => path ) ).toEqual( [ '/' ] );
} );

test( 'a receiver that is down sits out the run, and holds up no other', async ( {
	owner,
	receiver,
	site,
} ) => {
	const down = await new Receiver().start();
	down.stop();
	const { id } = await owner.api( 'POST', 'webhooks', {
		url: down.url,
		events: [ 'crash.new' ],
	} );
	await owner.api( 'POST', 'webhooks', {
		url: receiver.url,
		events: [ 'crash.new' ],
	} );
	await site.php(
		"foreach ( range( 1, 12 ) as $id ) do_action( 'omobile_crash_reported', $id, array( 'is_new' => true ) );"
	);

	await owner.cron();

	const waiting = await owner.api(
		'GET',
		`webhook-deliveries?webhook_id=${ id }&status=pending`
	);
	expect( [
		receiver.calls.length,
		waiting.length,
		waiting.filter( ( { attempts } ) => attempts ).length,
	] ).toEqual( [ 12, 12, 5 ] );
} );

test( 'dispatchers that run at once deliver each event once', async ( {
	owner,
	receiver,
	site,
} ) => {
	await owner.api( 'POST', 'webhooks', {
		url: receiver.url,
		events: [ 'crash.new' ],
	} );
	await site.php(
		"foreach ( range( 1, 100 ) as $id ) do_action( 'omobile_crash_reported', $id, array( 'is_new' => true ) );"
	);

	await Promise.all(
		[ 1, 2, 3 ].map( () =>
			site.php(
				'OMobile\\Runtime\\Services::get( OMobile\\Webhooks\\Dispatcher::class )->run( new OMobile\\Runtime\\Deadline() );'
			)
		)
	);
	await owner.cron();

	expect(
		receiver.events.map( ( { data } ) => data.id ).sort( ( a, b ) => a - b )
	).toEqual( Array.from( { length: 100 }, ( _, index ) => index + 1 ) );
} );
