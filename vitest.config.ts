import { defineConfig } from 'vitest/config';

export default defineConfig( {
	cacheDir: '.cache/vitest',
	test: {
		include: [ '{admin-ui,plugins,sdk,tools}/**/*.test.{ts,tsx}' ],
		testTimeout: 60_000,
	},
} );
