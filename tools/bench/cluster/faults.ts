/** Parts fail under a mixed load, and afterwards the data is compared with what the clients were told. */
import { deepEqual, equal, ok } from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { count } from '../report';
import { api, OFORUM, OMOBILE, send } from '../stack/http';
import { wpCli } from '../stack/site';
import type { Checks, Cluster } from './hosts';
import { recount } from './recount';
import { newWrite, pick, type Write } from './writes';

const CLIENTS = 6;
const CYCLES = 4;
/** Between two faults. */
const CALM_MS = 1500;
const JOBS = [ 'omobile_rollup', 'of_run_tasks', 'of_send_mail' ];

type Sent = Write & { status: number };

const isAcknowledged = ( { status }: { status: number } ) =>
	status >= 200 && status < 300;

async function causeFaults( { hosts, db, redis }: Cluster ): Promise< void > {
	for ( let cycle = 0; cycle < CYCLES; cycle++ ) {
		const host = hosts[ cycle % 2 ]!;
		await sleep( CALM_MS );
		await host.kill();
		equal(
			( await host.send( { path: `${ OFORUM }/rooms` } ) ).status,
			502
		);
		await sleep( CALM_MS / 3 );
		await host.start();

		await sleep( CALM_MS );
		await redis( 'flushall' );

		await sleep( CALM_MS );
		await db.kill();
		await db.start();
	}
	await sleep( CALM_MS );
}

async function underLoad( cluster: Cluster ): Promise< Sent[] > {
	const { url, hosts, admin, addRoom, addThread } = cluster;
	await api( url, {
		method: 'PUT',
		path: `${ OFORUM }/admin/settings`,
		headers: admin,
		body: { of_posts_per_minute: 0 },
	} );
	const rooms = [ await addRoom( 'Busy' ), await addRoom( 'Busier' ) ];
	const threads = await Promise.all(
		[ ...rooms, ...rooms, ...rooms ].map( ( id, n ) =>
			addThread( id, `Busy thread ${ n }` )
		)
	);
	const members = await Promise.all(
		Array.from( { length: 4 }, ( _, n ) => hosts[ 0 ].signIn( 10 + n ) )
	);
	for ( let n = 14; n < 30; n++ ) {
		members.push( await hosts[ 1 ].signIn( n ) );
	}

	const sent: Sent[] = [];
	let isOver = false;
	const repeat = async ( step: () => Promise< unknown >, pause: number ) => {
		while ( ! isOver ) {
			await step();
			await sleep( pause );
		}
	};
	const client = async () => {
		const headers = pick( members );
		const write = newWrite( { rooms, threads }, headers );
		const { status } = await send( url, write.call ).catch( () => ( {
			status: 0,
		} ) );
		sent.push( { ...write, status } );
		await send( url, {
			path: pick( [
				'/forum/',
				`${ OFORUM }/threads/${ pick( threads ) }`,
				`${ OMOBILE }/config`,
			] ),
			headers,
		} ).catch( () => {} );
	};

	await Promise.all( [
		...Array.from( { length: CLIENTS }, () => repeat( client, 25 ) ),
		// A worker fails while the database is away.
		...hosts.map( ( host ) =>
			repeat( () => host.runJobs( ...JOBS ).catch( () => {} ), 1000 )
		),
		causeFaults( cluster ).finally( () => ( isOver = true ) ),
	] );

	return sent;
}

async function notStoredOnce(
	{ db }: Cluster,
	writes: Sent[]
): Promise< string[] > {
	const wrong: string[] = [];
	for ( const { kind, status, copies } of writes ) {
		const found = await copies( db );
		if ( found !== 1 ) {
			wrong.push(
				`${ kind }, answered ${ status }, stored ${ found } times`
			);
		}
	}

	return wrong;
}

async function countsHold( cluster: Cluster ): Promise< string > {
	const [ one ] = cluster.hosts;
	// The forum may put off a repair, in case the request is still at it.
	for ( let tries = 0; tries < 20; tries++ ) {
		await wpCli( one.site.root, 'oforum', 'mail', 'send' );
		if (
			! ( await cluster.db.number( 'SELECT COUNT(*) FROM wp_of_tasks' ) )
		) {
			break;
		}
		await sleep( 5000 );
	}
	await wpCli( one.site.root, 'omobile', 'rollup' );
	const counts = await recount( cluster );
	deepEqual(
		counts
			.filter( ( { kept, recount: actual } ) => kept !== actual )
			.map(
				( wrong ) =>
					`${ wrong.name }: ${ wrong.kept }, not ${ wrong.recount }`
			),
		[]
	);

	return `${ counts.length } counts`;
}

/** They run in this order, on what the first one did. */
export function faults(): Checks {
	let sent: Sent[] = [];
	const failed = () => sent.filter( ( write ) => ! isAcknowledged( write ) );

	return {
		async 'Every acknowledged write is there, once'( cluster ) {
			sent = await underLoad( cluster );
			const acknowledged = sent.filter( isAcknowledged );
			ok(
				acknowledged.length >= 50 && failed().length,
				`The load shows nothing: ${ acknowledged.length } of ${ sent.length } writes succeeded.`
			);
			deepEqual( await notStoredOnce( cluster, acknowledged ), [] );

			return `${ count( acknowledged.length ) } writes, through ${ CYCLES } each of pool kills, Redis flushes and MariaDB kills`;
		},

		// An app does not try again after a 4xx, and signs its user out after a 401.
		async 'A write that failed is answered as a server’s fault'() {
			deepEqual(
				failed()
					.filter(
						( { status } ) =>
							status && status < 500 && status !== 429
					)
					.map( ( { kind, status } ) => `${ kind }: ${ status }` ),
				[]
			);

			return `${ count( failed().length ) } writes`;
		},

		'Counts equal a recount': countsHold,

		async 'A failed write that is sent again is there, once'( cluster ) {
			const again: Sent[] = [];
			for ( const write of failed() ) {
				let { status } = await send( cluster.url, write.call );
				// The first try may still hold its claim, or a rate limit may be full.
				for (
					let waited = 0;
					[ 409, 429 ].includes( status ) && waited < 130;
					waited += 2
				) {
					await sleep( 2000 );
					( { status } = await send( cluster.url, write.call ) );
				}
				again.push( { ...write, status } );
			}
			deepEqual( await notStoredOnce( cluster, again ), [] );

			return `${ count( again.length ) } writes`;
		},

		'Counts equal a recount after that': countsHold,
	};
}
