import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { write } from '../shell/files';

/** The environment in which the host's PHP loads none of these extensions. One that is compiled in stays. */
export function envWithout(
	extensions: string[],
	dir: string
): NodeJS.ProcessEnv {
	const listed = execFileSync(
		'php',
		[ '-r', 'echo php_ini_loaded_file(), ",", php_ini_scanned_files();' ],
		{ encoding: 'utf8' }
	);
	const settings = listed
		.split( ',' )
		.map( ( file ) => file.trim() )
		.filter( Boolean )
		.map( ( file ) => readFileSync( file, 'utf8' ) )
		.join( '\n' );
	const loadsOne = new RegExp(
		`^\\s*extension\\s*=.*\\b(${ extensions.join( '|' ) })\\b.*$`,
		'gm'
	);
	write( join( dir, 'php.ini' ), settings.replace( loadsOne, '' ) );

	return { PHPRC: dir, PHP_INI_SCAN_DIR: '' };
}
