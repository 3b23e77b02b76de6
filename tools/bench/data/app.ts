import { toPhp } from '../../compiler/emit/php';
import { say } from '../../shell/cli';
import { SITE_PHP, type Site } from '../../site/site';
import type { DurableDb } from '../stack/database';
import { wpCli } from '../stack/site';
import type { DataSet } from '../stack/stack';
import { addMembers } from './community';

export const DEVICES = 100_000;
export const FLAGS = 50;
export const EVENTS = 2_000_000;
const SESSIONS = 200_000;
const DAYS = 25;

export const device = ( n: number ) => ( {
	installId: `${ n.toString( 16 ).padStart( 8, '0' ) }-0000-4000-8000-000000000000`,
	platform: n % 2 ? 'ios' : 'android',
	version: `2.${ Math.floor( n / 2 ) % 6 }.0`,
} );

/** device(), in SQL. */
const uuid = ( n: string ) =>
	`CONCAT(LOWER(LPAD(HEX(${ n }), 8, '0')), '-0000-4000-8000-000000000000')`;
const source = ( n: string ) =>
	`${ uuid( n ) }, IF((${ n }) % 2, 'ios', 'android'), CONCAT('2.', (${ n }) DIV 2 % 6, '.0')`;

/** Half have a token of APNs's shape, and half one of FCM's. */
export async function addDevices(
	db: DurableDb,
	count: number
): Promise< void > {
	const token =
		"IF(seq % 2, SHA2(seq, 256), CONCAT(LEFT(MD5(seq), 22), ':APA91b', SHA2(seq, 512)))";
	await db.query(
		`INSERT INTO wp_omobile_devices (install_id, platform, app_version, push_token, push_token_hash, push_token_at, push_provider, created_at, last_seen_at)
		SELECT ${ source( 'seq' ) }, ${ token }, SHA2(${ token }, 256), NOW(), IF(seq % 2, 'apns', 'fcm'), NOW() - INTERVAL ${ DAYS } DAY, NOW() - INTERVAL seq SECOND FROM seq_1_to_${ count }`
	);
}

/** A third each are on for all, in a rollout, and for a segment. */
const addFlags = ( site: Site ) =>
	site.php( `
		require ${ toPhp( `${ SITE_PHP }/prepare.php` ) };
		$segment = local_site_call( 'admin', 'POST', '/omobile/v1/admin/segments', array( 'name' => 'New iOS', 'rules' => array( 'platform' => 'ios', 'min_app_version' => '2.2' ) ) );
		$kinds   = array( array(), array( 'rollout_pct' => 50 ), array( 'segment_id' => $segment['id'] ) );
		for ( $n = 0; $n < ${ FLAGS }; $n++ ) {
			local_site_call( 'admin', 'POST', '/omobile/v1/admin/flags', array( 'key' => "flag_{$n}", 'type' => 'boolean', 'value' => true ) + $kinds[ $n % 3 ] );
		}
	` );

/** Each session has ten events. */
async function addHistory( db: DurableDb ): Promise< void > {
	const of = ( session: string ) => {
		const at = `NOW() - INTERVAL (${ SESSIONS } - ${ session }) * ${ ( DAYS * 86_400 ) / SESSIONS } + 3600 SECOND`;
		return {
			at,
			columns: `${ source( `1 + CRC32(${ session }) % ${ DEVICES }` ) }, ${ uuid( session ) }, DATE(${ at }), ${ at }`,
		};
	};
	const columns =
		'install_id, platform, app_version, session_id, date, created_at';
	const session = of( 'seq' );
	const event = of( 'seq DIV 10' );

	await db.query(
		`INSERT INTO wp_omobile_sessions (${ columns }, status, started_at, last_active_at, ended_at, seconds, crashed)
		SELECT ${ session.columns }, 'ended', ${ session.at }, ${ session.at }, ${ session.at }, seq % 600, seq % 199 = 0 FROM seq_0_to_${ SESSIONS - 1 }`
	);
	await db.query(
		'INSERT IGNORE INTO wp_omobile_active_days (install_id, platform, app_version, date) SELECT install_id, platform, app_version, date FROM wp_omobile_sessions ORDER BY id'
	);
	for ( let first = 0; first < EVENTS; first += 100_000 ) {
		await db.query(
			`INSERT INTO wp_omobile_telemetry (${ columns }, occurred_at, event_id, event_name, screen, properties)
			SELECT ${ event.columns }, ${ event.at }, ${ uuid( 'seq' ) },
				IF(seq % 3, CONCAT('event_', CRC32(seq) % 50), 'screen_view'), IF(seq % 3, '', CONCAT('Screen', CRC32(seq) % 30)), '{"source":"bench"}'
			FROM seq_${ first }_to_${ first + 99_999 }`
		);
	}
}

export const appData: DataSet = {
	name: 'app',
	stamp: '1',
	// After that, its first days leave the dashboard's 30.
	maxAgeDays: 3,
	async seed( site, db ) {
		await addMembers( site, db, 100 );
		await addDevices( db, DEVICES );
		await addFlags( site );
		await addHistory( db );
		say( 'Rolling it up…' );
		await wpCli( site.root, 'omobile', 'rollup' );
	},
};
