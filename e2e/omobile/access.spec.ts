import { declared } from '#contract';
import { expect, test } from '#e2e';
import { contract } from '../../plugins/omobile/contract';
import { API, bearing, newInstall, newKey, signIn } from './app';

const ANYONE = [
	'guest',
	'subscriber',
	'app',
	'read',
	'deploy',
	'manage',
	'manager',
];

/** A rule that is added to the contract must be added here too. */
const ADMITS = {
	anyone: ANYONE,
	signIn: ANYONE,
	install: ANYONE,
	user: [ 'subscriber', 'manager' ],
	config: ANYONE.slice( 1 ),
	openFeature: ANYONE.slice( 1 ),
	// None of these callers has the DSN.
	sentry: [],
	reader: [ 'read', 'manage', 'manager' ],
	releaseReader: [ 'read', 'deploy', 'manage', 'manager' ],
	releaseManager: [ 'deploy', 'manage', 'manager' ],
	manager: [ 'manage', 'manager' ],
};

const routes = declared( contract, 'route' );

test( 'admin routes have admin rules, and only counting or checking is open to a read key by POST', () => {
	const adminRoutes = routes.filter( ( { path } ) =>
		path.startsWith( '/admin/' )
	);

	expect(
		adminRoutes.filter(
			( { access } ) =>
				! [
					'reader',
					'manager',
					'releaseReader',
					'releaseManager',
				].includes( access )
		)
	).toEqual( [] );
	expect(
		adminRoutes
			.filter(
				( { access, method, path } ) =>
					ADMITS[ access ].includes( 'read' ) &&
					method !== 'GET' &&
					! /\/(count|estimate|preview)$/.test( path )
			)
			.map( ( { path } ) => path )
	).toEqual( [] );
} );

test( 'of the admin routes, a deploy key reaches only those of a release', () => {
	const sections = routes
		.filter(
			( { access, path } ) =>
				path.startsWith( '/admin/' ) &&
				ADMITS[ access ].includes( 'deploy' )
		)
		.map( ( { path } ) => path.split( '/' )[ 2 ] );

	expect( [ ...new Set( sections ) ].sort() ).toEqual( [
		'app-versions',
		'config-preview',
		'flags',
		'push-audience',
		'push-queue',
		'push-size',
		'push-test',
		'remote-config',
		'segments',
		'snapshots',
	] );
} );

for ( const who of ANYONE ) {
	test( `every route lets in or turns away: ${ who }`, async ( { site } ) => {
		const install = newInstall( site );
		const callers = {
			guest: async () => install,
			subscriber: async () =>
				bearing( install, ( await signIn( install ) ).access_token ),
			manager: async () =>
				( await site.as( 'manager' ) ).with( {
					'X-Om-Install-Id': install.headers[ 'X-Om-Install-Id' ],
				} ),
		};
		const caller = await ( callers[ who ]?.() ??
			bearing( install, await newKey( await site.as( 'admin' ), who ) ) );
		const admitted = {};

		for ( const { id, method, path } of routes ) {
			// The broken body stops a caller who is let in from changing anything.
			const { status } = await caller.rest(
				method,
				API + path.replace( /\{\w+\}/g, '1' ),
				method === 'GET' ? undefined : '{'
			);
			expect( [ 200, 400, 401, 403, 404 ], id ).toContain( status );
			admitted[ id ] = status !== 401 && status !== 403;
		}

		expect( admitted ).toEqual(
			Object.fromEntries(
				routes.map( ( { id, access } ) => [
					id,
					ADMITS[ access ].includes( who ),
				] )
			)
		);
	} );
}
