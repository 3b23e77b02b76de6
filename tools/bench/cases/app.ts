import { deepEqual, equal, ok } from 'node:assert/strict';
import { randomInt, randomUUID } from 'node:crypto';
import { PASSWORD } from '../../site/accounts';
import type { RequestCase } from '../case';
import { appData, device, DEVICES, FLAGS } from '../data/app';
import { REQUESTS, type Side, type Target } from '../measure';
import { api, OMOBILE } from '../stack/http';
import { signIn, wpCli } from '../stack/site';
import type { Stack } from '../stack/stack';

type Requests = (
	stack: Stack
) => Promise< Side[ 'request' ] > | Side[ 'request' ];

const againstEmptyRoute = (
	name: string,
	label: string,
	target: Target,
	requests: Requests
): RequestCase => ( {
	name,
	label,
	target,
	async sides( open ) {
		const stack = await open( appData );
		const { site, floor, runDir } = stack;

		return {
			subject: {
				origin: site.url,
				runDir,
				request: await requests( stack ),
			},
			floor: {
				origin: floor.url,
				runDir,
				request: () => ( {
					path: '/wp-json/bench/v1/empty',
					check: ( text ) => equal( text, '[]' ),
				} ),
			},
		};
	},
} );

function anyDevice() {
	const { installId, platform, version } = device( 1 + randomInt( DEVICES ) );

	return {
		installId,
		platform,
		version,
		headers: { 'x-om-install-id': installId },
	};
}

const config: Requests = async ( { site, db } ) => {
	const devices: ( ReturnType< typeof anyDevice > & { token: string } )[] =
		[];
	for ( let n = 0; n < REQUESTS; n++ ) {
		const one = anyDevice();
		const { access_token: token } = await api< { access_token: string } >(
			site.url,
			{
				path: `${ OMOBILE }/auth/login`,
				headers: one.headers,
				body: { username: `user${ n }`, password: PASSWORD },
			}
		);
		devices.push( { ...one, token } );
	}
	const logged = () =>
		db.number(
			"SELECT COUNT(*) FROM wp_omobile_api_log WHERE route LIKE '%/config' AND status = 200"
		);
	const before = await logged();

	return async ( n ) => {
		const { headers, token, platform, version } = devices[ n ]!;
		equal( await logged(), before + n, 'A request was not logged.' );

		return {
			path: `${ OMOBILE }/config?platform=${ platform }&version=${ version }`,
			headers: { ...headers, authorization: `Bearer ${ token }` },
			check( text ) {
				const { flags } = JSON.parse( text );
				equal( Object.keys( flags ).length, FLAGS );
				equal( flags.flag_0.value, true );
				equal(
					flags.flag_2.value,
					platform === 'ios' && version >= '2.2'
				);
			},
		};
	};
};

const events: Requests =
	( { db } ) =>
	() => {
		const { installId, headers, platform, version } = anyDevice();
		const session = randomUUID();

		return {
			path: `${ OMOBILE }/telemetry/events`,
			headers,
			body: {
				platform,
				app_version: version,
				events: Array.from( { length: 100 }, ( _, n ) => ( {
					id: randomUUID(),
					session_id: session,
					timestamp: new Date( Date.now() - n * 1000 ).toISOString(),
					name: `event_${ n % 20 }`,
					properties: { sku: `ABC${ n }`, quantity: n },
				} ) ),
			},
			async check( text ) {
				deepEqual( JSON.parse( text ), {
					accepted: 100,
					duplicates: 0,
					rejected: [],
				} );
				equal(
					await db.number(
						'SELECT COUNT(*) FROM wp_omobile_telemetry WHERE install_id = ? AND session_id = ?',
						[ installId, session ]
					),
					100
				);
			},
		};
	};

/** Three crashes, each on many devices. */
const crash: Requests =
	( { db } ) =>
	( n ) => {
		const { installId, headers, platform, version } = anyDevice();
		const frames = Array.from(
			{ length: 30 },
			( _, depth ) =>
				`    at ${ [ 'cart', 'feed', 'map' ][ n % 3 ] }Step${ depth } (address at main.jsbundle:1:${ depth + 1 }00)`
		);

		return {
			path: `${ OMOBILE }/crashes/report`,
			headers,
			body: {
				id: randomUUID(),
				message: 'undefined is not a function',
				stack_trace: [
					'TypeError: undefined is not a function',
					...frames,
				].join( '\n' ),
				platform,
				app_version: version,
				os_version: '17',
			},
			async check( text ) {
				deepEqual(
					await db.column(
						'SELECT CONCAT(crash_id, install_id) FROM wp_omobile_crash_reports ORDER BY id DESC LIMIT 1'
					),
					[ JSON.parse( text ).crash_id + installId ]
				);
			},
		};
	};

interface Facts {
	events: number;
	screenViews: number;
}

/** As the admin app asks: with an administrator's cookie. The replies are checked against the raw rows. */
const dashboard = < Reply >(
	name: string,
	label: string,
	route: string,
	check: ( reply: Reply, facts: Facts ) => void
) =>
	againstEmptyRoute(
		`dashboard/${ name }`,
		label,
		{ ratio: 5 },
		async ( { site, db } ) => {
			await wpCli( site.root, 'omobile', 'rollup' );
			const headers = await signIn( site, 'admin' );
			const facts = {
				events: await db.number(
					'SELECT COUNT(*) FROM wp_omobile_telemetry'
				),
				screenViews: await db.number(
					"SELECT COUNT(*) FROM wp_omobile_telemetry WHERE event_name = 'screen_view'"
				),
			};

			return () => ( {
				path: `${ OMOBILE }/admin/${ route }`,
				headers,
				check: ( text ) => check( JSON.parse( text ), facts ),
			} );
		}
	);

type Activity = { totals: { events: number } };
type Ranked = { name: string; count: number }[];

export const appCases: RequestCase[] = [
	againstEmptyRoute(
		'app/config',
		'/config, signed in, logged',
		{ ratio: 1.25, queries: 5 },
		config
	),
	againstEmptyRoute(
		'app/events',
		'100 events in a batch',
		{ ratio: 1.5 },
		events
	),
	againstEmptyRoute( 'app/crash', 'A crash report', { ratio: 1.5 }, crash ),
	dashboard< { activity: Activity; devices: { devices: number } } >(
		'overview',
		'Dashboard',
		'dashboard',
		( reply, facts ) =>
			deepEqual(
				[ reply.activity.totals.events, reply.devices.devices ],
				[ facts.events, DEVICES ]
			)
	),
	dashboard< Activity >(
		'activity',
		'Analytics: activity',
		'analytics',
		( reply, facts ) => equal( reply.totals.events, facts.events )
	),
	dashboard< { d1: number } >(
		'retention',
		'Analytics: retention',
		'analytics/retention',
		( { d1 } ) =>
			ok(
				d1 > 5 && d1 < 10,
				`d1 is ${ d1 }, but about 8% of the devices are active each day.`
			)
	),
	dashboard< Ranked >(
		'events',
		'Analytics: events',
		'analytics/events',
		( reply, facts ) =>
			deepEqual( reply[ 0 ], {
				name: 'screen_view',
				count: facts.screenViews,
			} )
	),
	dashboard< Ranked >(
		'screens',
		'Analytics: screens',
		'analytics/screens?limit=30',
		( reply, facts ) =>
			equal(
				reply.reduce( ( sum, { count } ) => sum + count, 0 ),
				facts.screenViews
			)
	),
	dashboard< { devices: number } >(
		'devices',
		'Analytics: devices',
		'analytics/devices',
		( reply ) => equal( reply.devices, DEVICES )
	),
];
