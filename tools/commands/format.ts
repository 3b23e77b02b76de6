import { nodeBin } from '../shell/paths';
import { capture } from '../shell/processes';
import { ensureComposerPackages } from '../shell/system';
import { phpcs } from '../test/layers';

/** Formats the given files and folders, or everything. What it cannot mend, the linters report. */
export default async function format( paths: string[] ): Promise< void > {
	const targets = paths.length
		? paths
		: [ 'admin-ui', 'e2e', 'plugins', 'tools', '*.{js,ts}' ];
	const scripts = targets
		.filter( ( path ) => ! path.endsWith( '.php' ) )
		.map( ( path ) =>
			/\.[\w{},]+$/.test( path ) ? path : `${ path }/**/*.{js,ts,tsx,css}`
		);

	await ensureComposerPackages();
	await Promise.all( [
		scripts.length &&
			capture(
				nodeBin( 'prettier' ),
				[
					'--write',
					'--cache',
					'--log-level=warn',
					'--no-error-on-unmatched-pattern',
					...scripts,
				],
				{ stdio: 'inherit' }
			),
		capture( 'php', phpcs( 'phpcbf', paths ) ),
	] );
}
