/** The layers of `npm test`, quickest first. Each makes ready what it needs, so each runs alone. */
import { join } from 'node:path';
import { buildPlugins } from '../build';
import { writeGenerated } from '../build/contracts';
import { remove } from '../shell/files';
import { nodeBin, ROOT } from '../shell/paths';
import { run } from '../shell/processes';
import { ensure, ensureComposerPackages, NEEDS } from '../shell/system';
import { wordpressCore } from '../site/core';
import { checkGenerated } from './generated';
import { runPhpUnit } from './phpunit';
import { scratchDir } from './site';

const SITE_NEEDS = [
	NEEDS.mysqli,
	NEEDS.curl,
	NEEDS.gd,
	NEEDS.zip,
	NEEDS.mariadb,
];

export const phpcs = (
	program: 'phpcs' | 'phpcbf',
	args: string[]
): string[] => [ join( ROOT, 'vendor/bin', program ), ...args ];

/** One package installation instead of one for each layer. */
export const prepareAll = (): Promise< void > =>
	ensure( ...Object.values( NEEDS ) );

export const LAYERS: Record< string, ( args: string[] ) => Promise< void > > = {
	async contract() {
		await writeGenerated();
		await checkGenerated();
	},

	async 'lint:js'( args ) {
		await writeGenerated();
		await run( nodeBin( 'wp-scripts' ), [
			'lint-js',
			'--max-warnings=0',
			'--cache',
			'--cache-location=.cache/eslint/',
			...args,
		] );
	},

	async 'lint:php'( args ) {
		await ensureComposerPackages();
		await run( 'php', phpcs( 'phpcs', args ) );
	},

	async 'types:js'() {
		await writeGenerated();
		await run( nodeBin( 'tsc' ), [] );
	},

	async 'types:php'( args ) {
		await ensureComposerPackages();
		await writeGenerated();
		await run( 'php', [
			join( ROOT, 'vendor/bin/phpstan' ),
			'analyse',
			'--no-progress',
			'--memory-limit=2G',
			...args,
		] );
	},

	async unit( args ) {
		await writeGenerated();
		await run( nodeBin( 'vitest' ), [ 'run', ...args ] );
	},

	async php( args ) {
		await ensureComposerPackages();
		await ensure( ...SITE_NEEDS );
		await buildPlugins();
		await runPhpUnit( args );
	},

	async e2e( args ) {
		await ensureComposerPackages();
		await ensure(
			...SITE_NEEDS,
			NEEDS.sqlite,
			NEEDS.chromium,
			NEEDS.oldestWordPress
		);
		await buildPlugins();
		await wordpressCore();
		// Named files run on MariaDB alone unless a project is named too.
		const project =
			args.length &&
			! args.some( ( arg ) => arg.startsWith( '--project' ) )
				? [ '--project=mariadb' ]
				: [];
		const scratch = scratchDir();
		await run( nodeBin( 'playwright' ), [ 'test', ...args, ...project ], {
			env: { TEST_SCRATCH: scratch },
		} ).finally( () => remove( scratch ) );
	},
};
