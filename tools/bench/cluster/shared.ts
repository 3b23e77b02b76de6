/** What is done through one host must hold on the other, which has just cached the state before. */
import { deepEqual, equal, ok } from 'node:assert/strict';
import { PASSWORD } from '../../site/accounts';
import { device } from '../data/app';
import { OFORUM, OMOBILE, type Reply } from '../stack/http';
import type { Checks, Cluster, Host } from './hosts';

const outcome = ( { status, text }: Reply ) =>
	status < 300 ? 'ok' : `${ status } ${ JSON.parse( text ).code }`;

const bothWays =
	(
		check: (
			here: Host,
			there: Host,
			cluster: Cluster,
			turn: number
		) => Promise< void >
	) =>
	async ( cluster: Cluster ) => {
		const [ one, two ] = cluster.hosts;
		await check( one, two, cluster, 0 );
		await check( two, one, cluster, 1 );

		return 'On the next request, in both directions';
	};

export const sharedState: Checks = {
	async 'Each host has its own files, and both use Redis'( {
		hosts,
		redis,
	} ) {
		for ( const host of hosts ) {
			const file = await host.site.php< string >(
				"return ( new ReflectionClass( 'OF_Query' ) )->getFileName();"
			);
			ok(
				file.startsWith( host.site.root ),
				`Host ${ host.name } runs ${ file }.`
			);
			await redis( 'flushall' );
			await host.api( { path: `${ OFORUM }/rooms` } );
			ok(
				Number( await redis( 'dbsize' ) ) > 0,
				`Host ${ host.name } stored nothing in Redis.`
			);
		}

		return 'A request to either fills an empty Redis';
	},

	'A flag change holds on the other host': bothWays(
		async ( here, there, { admin } ) => {
			const headers = await there.signIn( 1 );
			for ( const value of [ 'red', 'green', 'blue' ] ) {
				await there.api( { path: `${ OMOBILE }/config`, headers } );
				await here.api( {
					path: `${ OMOBILE }/admin/flags`,
					headers: admin,
					body: { key: 'colour', type: 'string', value },
				} );
				const { flags } = await there.api< {
					flags: { colour: { value: string } };
				} >( { path: `${ OMOBILE }/config`, headers } );
				equal( flags.colour.value, value );
			}
		}
	),

	'A logout holds on the other host': bothWays( async ( here, there ) => {
		const headers = await here.signIn( 2 );
		const me = async () =>
			outcome(
				await there.send( { path: `${ OMOBILE }/auth/me`, headers } )
			);
		equal( await me(), 'ok' );
		await here.api( {
			method: 'POST',
			path: `${ OMOBILE }/auth/logout`,
			headers,
		} );
		equal( await me(), '401 omobile_token_revoked' );
	} ),

	'An account’s lock holds on the other host': bothWays(
		async ( here, there, _, turn ) => {
			const login = async ( host: Host, password: string ) =>
				outcome(
					await host.send( {
						path: `${ OMOBILE }/auth/login`,
						headers: { 'x-om-install-id': device( 3 ).installId },
						body: { username: `user${ 3 + turn }`, password },
					} )
				);
			equal( await login( there, PASSWORD ), 'ok' );
			for ( let failure = 0; failure < 5; failure++ ) {
				await login( here, 'mistyped' );
			}
			equal( await login( there, PASSWORD ), '429 omobile_locked' );
		}
	),

	'A closed thread is closed on the other host': bothWays(
		async ( here, there, { admin, addRoom, addThread }, turn ) => {
			const id = await addThread(
				await addRoom( `Closing ${ turn }` ),
				`Soon closed ${ turn }`
			);
			const headers = await there.signIn( 5 );
			const reply = async ( content: string ) =>
				(
					await there.send( {
						path: `${ OFORUM }/replies`,
						headers,
						body: { thread_id: id, content },
					} )
				).status;
			equal( await reply( `In time for ${ id }` ), 201 );
			await here.api( {
				method: 'PUT',
				path: `${ OFORUM }/threads/${ id }`,
				headers: admin,
				body: { closed: true },
			} );
			equal( await reply( `Too late for ${ id }` ), 403 );
		}
	),

	async 'A rate limit is shared'( { hosts, admin } ) {
		const { key } = await hosts[ 0 ].api< { key: string } >( {
			path: `${ OMOBILE }/admin/api-keys`,
			headers: admin,
			body: { name: 'Limited', scope: 'read', rate_limit: 20 },
		} );
		const replies = await Promise.all(
			hosts.flatMap( ( host ) =>
				Array.from( { length: 30 }, () =>
					host.send( {
						path: `${ OMOBILE }/admin/flags`,
						headers: { 'x-api-key': key },
					} )
				)
			)
		);
		deepEqual( replies.map( ( { status } ) => status ).sort(), [
			...Array( 20 ).fill( 200 ),
			...Array( 40 ).fill( 429 ),
		] );

		return '20 of 60 parallel requests passed a limit of 20';
	},
};
