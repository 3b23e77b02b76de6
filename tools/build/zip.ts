import {
	cpSync,
	existsSync,
	mkdtempSync,
	readFileSync,
	statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { unzipSync } from 'fflate';
import type { Plugin } from '#contract';
import { say, UserError } from '../shell/cli';
import { filesIn, remove, write } from '../shell/files';
import { nodeBin, pluginDir, ROOT } from '../shell/paths';
import { output } from '../shell/processes';
import { buildPlugins } from '.';
import { archive } from './archive';
import { composerJson } from './composer';
import { loadContracts } from './contracts';
import { librariesIn, licenseNotice } from './licenses';
import { withExceptionNote } from './plain-exceptions';
import { writePot } from './pot';

/** PHP's default upload_max_filesize is 2 MiB; hosts that say "2 MB" may mean less. */
export const UPLOAD_LIMIT = 2_000_000;

const SHIPPED = [
	'uninstall.php',
	'readme.txt',
	'api',
	'assets',
	'blocks',
	'build',
	'generated',
	'languages',
	'src',
	'templates',
];

function noteExceptions( stage: string ): void {
	for ( const path of filesIn( stage ) ) {
		if ( path.endsWith( '.php' ) ) {
			const file = join( stage, path );
			write(
				file,
				withExceptionNote( readFileSync( file, 'utf8' ), path )
			);
		}
	}
}

async function zip( contract: Plugin, target: string ): Promise< void > {
	const { slug } = contract;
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
		write( join( stage, 'composer.json' ), composerJson( contract ) );
		write(
			join( stage, 'build/licenses.txt' ),
			licenseNotice( librariesIn( join( pluginDir( slug ), 'build' ) ) )
		);
		noteExceptions( stage );

		// wp-scripts takes the name and the file list from a package.json, and would ship that file with them.
		write(
			join( stage, 'package.json' ),
			JSON.stringify( {
				name: slug,
				files: [ ...files, 'license.txt', 'composer.json' ],
			} )
		);
		await output( nodeBin( 'wp-scripts' ), [ 'plugin-zip' ], {
			cwd: stage,
		} );
		const packed = unzipSync(
			readFileSync( join( stage, `${ slug }.zip` ) ),
			{ filter: ( { name } ) => name !== `${ slug }/package.json` }
		);
		write( target, archive( packed ) );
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
		await zip( contract, join( folder, `${ contract.slug }.zip` ) );
	}
}
