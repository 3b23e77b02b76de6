import { deepEqual, ok } from 'node:assert/strict';
import { apnsCredentials } from '../../../e2e/stand-ins/apns';
import { serviceAccount } from '../../../e2e/stand-ins/fcm';
import { Providers } from '../../../e2e/stand-ins/providers';
import type { Site } from '../../site/site';
import type { DurableDb } from './database';

/** Starts the stand-ins, and gives the site their addresses and credentials. */
export async function startProviders(
	site: Site,
	latency: number
): Promise< Providers > {
	const providers = await new Providers().start();
	providers.all.forEach( ( standIn ) => ( standIn.latency = latency ) );
	providers.serve( site );
	site.configure( {
		OMOBILE_FCM_SERVICE_ACCOUNT: serviceAccount(),
		OMOBILE_APNS_KEY: apnsCredentials.key,
		OMOBILE_APNS_KEY_ID: apnsCredentials.key_id,
		OMOBILE_APNS_TEAM_ID: apnsCredentials.team_id,
		OMOBILE_APNS_BUNDLE_ID: apnsCredentials.bundle_id,
	} );

	return providers;
}

export async function assertOneEach(
	{ all }: Providers,
	db: DurableDb,
	devices: number
): Promise< void > {
	const tokens = all.flatMap( ( standIn ) => standIn.tokens );
	const reached = new Set( tokens ).size;
	const recorded = await db.query(
		'SELECT driver, status, reason, attempts, COUNT(*) AS deliveries FROM wp_omobile_push_deliveries GROUP BY 1, 2, 3, 4'
	);

	deepEqual(
		all.flatMap( ( { violations } ) => violations ),
		[]
	);
	ok(
		tokens.length === devices &&
			reached === devices &&
			recorded.every( ( { status } ) => status === 'sent' ),
		`${ tokens.length } messages reached ${ reached } of ${ devices } devices. The plugin has: ${ JSON.stringify( recorded ) }`
	);
}
