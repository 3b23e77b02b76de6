import { defineConfig } from '@playwright/test';
import { chromiumPath } from './tools/shell/system';

const journeys = { testMatch: 'journeys/main-*.spec.ts' };

/** PHP runs as WebAssembly there, and a request takes seconds on a busy machine. */
const onWasm = ( target: string ) => ( {
	name: target,
	...journeys,
	use: { target, actionTimeout: 90_000 },
	expect: { timeout: 60_000 },
	timeout: 300_000,
	workers: 1,
} );

export default defineConfig< {}, { target: string } >( {
	testDir: 'e2e',
	forbidOnly: !! process.env.CI,
	workers: Number( process.env.TEST_WORKERS ?? 2 ),
	reporter: 'list',
	timeout: 120_000,
	expect: { timeout: 20_000 },
	use: {
		viewport: { width: 1440, height: 900 },
		actionTimeout: 30_000,
		screenshot: 'only-on-failure',
		launchOptions: {
			executablePath: chromiumPath(),
			args: [ '--disable-gpu', '--disable-quic' ],
		},
	},
	projects: [
		onWasm( 'wp-env' ),
		onWasm( 'newest-php' ),
		{ name: 'mariadb', use: { target: 'mariadb' } },
		{
			name: 'sqlite',
			use: { target: 'sqlite' },
			testMatch: [ journeys.testMatch, '**/*.portable.spec.ts' ],
		},
		{ name: 'oldest', use: { target: 'oldest' }, ...journeys },
	],
} );
