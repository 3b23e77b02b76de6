/** A worker on each host goes at the same queue at the same time. */
import { deepEqual, equal } from 'node:assert/strict';
import { join } from 'node:path';
import { readIfPresent } from '../../shell/files';
import { device } from '../data/app';
import { memberId } from '../data/community';
import { count } from '../report';
import { api, OMOBILE } from '../stack/http';
import { assertOneEach } from '../stack/push';
import { wpCli } from '../stack/site';
import { DEVICES, MEMBERS, type Checks } from './hosts';

const shares = ( numbers: number[] ) =>
	`the workers did ${ numbers.map( count ).join( ' and ' ) }`;

export const doneOnce: Checks = {
	async 'No push is sent twice'( { url, hosts, db, admin, providers } ) {
		await api( url, {
			path: `${ OMOBILE }/admin/push-queue`,
			headers: admin,
			body: { title: 'Once only' },
		} );
		const runs = await Promise.all(
			hosts.map( ( { site } ) =>
				wpCli( site.root, 'omobile', 'dispatch-push' )
			)
		);
		await assertOneEach( providers, db, DEVICES );

		return `${ count( DEVICES ) } devices got one each; ${ shares( runs.map( ( { printed } ) => Number( /Success: (\d+) sent/.exec( printed )?.[ 1 ] ) ) ) }`;
	},

	async 'No mail is sent twice'( { hosts, db, addRoom, addThread } ) {
		const roomId = await addRoom( 'Followed' );
		await db.query(
			`INSERT INTO wp_of_subscriptions (user_id, sub_type, object_id, created_at) SELECT ? + seq, 'room', ?, NOW() FROM seq_0_to_${ MEMBERS - 1 }`,
			[ memberId( 0 ), roomId ]
		);
		await addThread( roomId, 'News for all followers' );
		await Promise.all(
			hosts.map( ( host ) => host.runJobs( 'of_run_tasks' ) )
		);
		await Promise.all(
			hosts.map( ( { site } ) =>
				wpCli( site.root, 'oforum', 'mail', 'send' )
			)
		);

		const sent = hosts.map( ( { site } ) =>
			readIfPresent( join( site.contentDir, 'mail.log' ) )
				.split( '\n' )
				.filter( ( line ) => line.includes( 'News for all followers' ) )
				.map( ( line ) => String( JSON.parse( line ).to ) )
		);
		deepEqual(
			[ sent.flat().length, new Set( sent.flat() ).size ],
			[ MEMBERS, MEMBERS ]
		);

		return `${ MEMBERS } followers got one each; ${ shares( sent.map( ( mails ) => mails.length ) ) }`;
	},

	async 'No event is rolled up twice'( { url, hosts, db } ) {
		const events = Array( 500 ).fill( { name: 'counted_once' } );
		const batches = 40;
		for ( let n = 1; n <= batches; n++ ) {
			await api( url, {
				path: `${ OMOBILE }/telemetry/events`,
				headers: { 'x-om-install-id': device( n ).installId },
				body: { events },
			} );
		}
		await Promise.all(
			hosts.map( ( { site } ) => wpCli( site.root, 'omobile', 'rollup' ) )
		);
		const total = await db.number(
			"SELECT SUM(event_count) FROM wp_omobile_telemetry_rollup WHERE event_name = 'counted_once'"
		);
		equal( total, batches * events.length );

		return `${ count( total ) } sent, and as many in the totals`;
	},
};
