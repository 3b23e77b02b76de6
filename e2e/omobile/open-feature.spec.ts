import { randomUUID } from 'node:crypto';
import { OFREPProvider } from '@openfeature/ofrep-provider';
import { OFREPWebProvider } from '@openfeature/ofrep-web-provider';
import { OpenFeature as Server } from '@openfeature/server-sdk';
import { OpenFeature as Web } from '@openfeature/web-sdk';
import { expect, test, type Caller } from '#e2e';
import { API, bearing, newKey } from './app';

let app: Caller;
let options;

test.beforeEach( async ( { site } ) => {
	const admin = await site.as( 'admin' );
	const segment = (
		await admin.rest( 'POST', `${ API }/admin/segments`, {
			name: 'iOS',
			rules: { platform: 'ios' },
		} )
	).body;
	for ( const flag of [
		{ key: 'half', type: 'boolean', value: true, rollout_pct: 50 },
		{
			key: 'layout',
			type: 'string',
			value: 'grid',
			off_value: 'list',
			segment_id: segment.id,
		},
		{ key: 'limit', type: 'number', value: 2.5 },
		{ key: 'theme', type: 'json', value: { dark: true } },
		{ key: 'unset', type: 'string', value: 'x', enabled: false },
	] ) {
		await admin.rest( 'POST', `${ API }/admin/flags`, flag );
	}
	const key = await newKey( admin, 'app' );
	app = bearing( site.guest, key );
	options = {
		baseUrl: `${ site.url }/wp-json${ API }`,
		headers: [ [ 'Authorization', `Bearer ${ key }` ] ],
	};
} );

test.afterEach( () =>
	Promise.all( [ Server.clearProviders(), Web.clearProviders() ] )
);

test( 'the server SDK reads each type, and agrees with /config', async () => {
	await Server.setProviderAndWait( new OFREPProvider( options ) );
	const client = Server.getClient();

	expect( await client.getNumberValue( 'limit', 0 ) ).toBe( 2.5 );
	expect( await client.getObjectValue( 'theme', {} ) ).toEqual( {
		dark: true,
	} );
	expect(
		await client.getStringDetails( 'layout', '', { platform: 'iOS' } )
	).toMatchObject( { value: 'grid', reason: 'TARGETING_MATCH' } );
	expect(
		await client.getStringValue( 'layout', '', { platform: 'android' } )
	).toBe( 'list' );
	expect( await client.getBooleanDetails( 'missing', true ) ).toMatchObject( {
		value: true,
		errorCode: 'FLAG_NOT_FOUND',
	} );
	expect( await client.getBooleanDetails( 'half', false ) ).toMatchObject( {
		errorCode: 'TARGETING_KEY_MISSING',
	} );
	for ( const id of Array.from( { length: 12 }, () => randomUUID() ) ) {
		const { flags } = (
			await app
				.with( { 'X-Om-Install-Id': id } )
				.rest( 'GET', `${ API }/config` )
		).body;
		expect(
			await client.getBooleanDetails( 'half', false, {
				targetingKey: id.toUpperCase(),
			} )
		).toMatchObject( { value: flags.half.value, reason: 'SPLIT' } );
	}
} );

test( 'the web SDK reads all flags at once, and follows its context', async () => {
	await Web.setProviderAndWait(
		new OFREPWebProvider( { ...options, pollInterval: 0 } ),
		{ targetingKey: 'visitor-1', platform: 'web' }
	);
	const client = Web.getClient();
	expect( [
		client.getStringValue( 'layout', '' ),
		client.getNumberValue( 'limit', 0 ),
		client.getStringValue( 'unset', 'code default' ),
	] ).toEqual( [ 'list', 2.5, 'code default' ] );

	await Web.setContext( { targetingKey: 'visitor-1', platform: 'ios' } );
	expect( client.getStringValue( 'layout', '' ) ).toBe( 'grid' );
} );

test( 'the bulk route answers 304, and errors have the protocol’s shape', async () => {
	const route = `${ API }/ofrep/v1/evaluate/flags`;
	const body = { context: { targetingKey: 'visitor-1' } };
	const etag = ( await app.rest( 'POST', route, body ) ).headers.get(
		'etag'
	);

	expect(
		await app.with( { 'If-None-Match': etag } ).rest( 'POST', route, body )
	).toMatchObject( { status: 304, text: '' } );
	expect( await app.rest( 'POST', `${ route }/half`, '{' ) ).toMatchObject( {
		status: 400,
		body: { key: 'half', errorCode: 'PARSE_ERROR' },
	} );
	expect(
		await app.rest( 'POST', route, { context: { targetingKey: 5 } } )
	).toMatchObject( { status: 400, body: { errorCode: 'INVALID_CONTEXT' } } );
} );
