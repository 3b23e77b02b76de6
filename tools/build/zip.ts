import {
	cpSync,
	existsSync,
	mkdtempSync,
	readFileSync,
	statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { say, UserError } from '../shell/cli';
import { remove, write } from '../shell/files';
import { nodeBin, pluginDir, ROOT } from '../shell/paths';
import { output } from '../shell/processes';
import { buildPlugins } from '.';
import { loadContracts } from './contracts';
import { writePot } from './pot';

/** PHP's default upload_max_filesize is 2 MiB; hosts that say "2 MB" may mean less. */
export const UPLOAD_LIMIT = 2_000_000;

const SHIPPED = [
	'uninstall.php',
	'readme.txt',
	'api',
	'blocks',
	'build',
	'generated',
	'languages',
	'src',
	'templates',
];

async function zip( slug: string, target: string ): Promise< void > {
	const stage = mkdtempSync( join( tmpdir(), `${ slug }-zip-` ) );
	try {
		const files = [ `${ slug }.php`, ...SHIPPED ].filter( ( path ) =>
			existsSync( join( pluginDir( slug ), path ) )
		);
		const filter = ( path: string ) =>
			! basename( path ).startsWith( '.' ) &&
			path !== join( pluginDir( slug ), 'generated/dev' );
		files.forEach( ( path ) =>
			cpSync( join( pluginDir( slug ), path ), join( stage, path ), {
				recursive: true,
				filter,
			} )
		);
		cpSync( join( ROOT, 'LICENSE' ), join( stage, 'license.txt' ) );

		// wp-scripts takes the name and the file list from a package.json, and would ship that file with them.
		write(
			join( stage, 'package.json' ),
			JSON.stringify( { name: slug, files: [ ...files, 'license.txt' ] } )
		);
		await output( nodeBin( 'wp-scripts' ), [ 'plugin-zip' ], {
			cwd: stage,
		} );
		const packed = unzipSync(
			readFileSync( join( stage, `${ slug }.zip` ) ),
			{ filter: ( { name } ) => name !== `${ slug }/package.json` }
		);
		write( target, zipSync( packed, { level: 9 } ) );
	} finally {
		remove( stage );
	}

	const { size } = statSync( target );
	if ( size >= UPLOAD_LIMIT ) {
		throw new UserError(
			`${ relative( ROOT, target ) } has ${ size } bytes. Many hosts refuse an upload of ${ UPLOAD_LIMIT } or more.`
		);
	}
	say( `${ relative( ROOT, target ) }: ${ Math.round( size / 1000 ) } kB` );
}

export async function packagePlugins( folder: string ): Promise< void > {
	await buildPlugins();
	for ( const contract of await loadContracts() ) {
		writePot( contract );
		await zip( contract.slug, join( folder, `${ contract.slug }.zip` ) );
	}
}
