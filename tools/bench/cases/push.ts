import type { SingleCase } from '../case';
import { addDevices, DEVICES } from '../data/app';
import { count, megabytes } from '../report';
import { api, OMOBILE } from '../stack/http';
import { assertOneEach, startProviders } from '../stack/push';
import { signIn, wpCli } from '../stack/site';

const LATENCY_MS = 50;
const TARGET = { times: 25, bytes: 64 * 2 ** 20 };

export const pushCase: SingleCase = {
	name: 'push/campaign',
	label: `Push to ${ count( DEVICES ) } devices`,
	async run( open ) {
		const { site, db } = await open( {
			name: 'push',
			seed: ( _, empty ) => addDevices( empty, DEVICES ),
		} );
		const providers = await startProviders( site, LATENCY_MS );
		const headers = await signIn( site, 'admin' );

		const queuing = performance.now();
		await api( site.url, {
			path: `${ OMOBILE }/admin/push-queue`,
			headers,
			body: { title: 'Spring sale', body: 'Until Sunday.' },
		} );
		const { peakBytes } = await wpCli(
			site.root,
			'omobile',
			'dispatch-push'
		);
		const seconds = ( performance.now() - queuing ) / 1000;
		providers.stop();

		await assertOneEach( providers, db, DEVICES );

		// One at a time cannot beat the latency, so this floor is the best that such a sender could do.
		const oneAtATime = ( DEVICES * LATENCY_MS ) / 1000;

		return {
			measured: `${ seconds.toFixed( 1 ) } s`,
			floor: `${ count( oneAtATime ) } s`,
			result: `${ ( oneAtATime / seconds ).toFixed( 1 ) } times as fast, ${ count( DEVICES / seconds ) } a second`,
			memory: megabytes( peakBytes ),
			target: `${ TARGET.times } times, under ${ TARGET.bytes / 2 ** 20 } MB`,
			isMet:
				oneAtATime / seconds >= TARGET.times &&
				peakBytes < TARGET.bytes,
		};
	},
};
