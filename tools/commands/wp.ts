import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildPlugins } from '../build';
import { capture } from '../shell/processes';
import { ensureComposerPackages } from '../shell/system';
import { ensureLocalPhp, localPort, localRoot, localSite } from '../site/local';
import { wpCliArgs } from '../site/site';

/** WP_DEBUG brings back the deprecations of WP-CLI's own libraries, on every command. */
const QUIET_VENDOR =
	"--exec=set_error_handler( fn( $level, $text, $file ) => E_DEPRECATED === $level && str_contains( $file, '/vendor/' ) );";

export default async function wp( args: string[] ): Promise< void > {
	await ensureLocalPhp();
	await ensureComposerPackages();
	const root = await localRoot();
	if ( ! existsSync( join( root, 'wp-config.php' ) ) ) {
		await buildPlugins();
		await localSite( localPort() );
	}

	process.exitCode = (
		await capture( 'php', wpCliArgs( root, [ QUIET_VENDOR, ...args ] ), {
			stdio: 'inherit',
			cwd: process.env.INIT_CWD,
		} )
	).code;
}
