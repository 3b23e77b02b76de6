import {
	copyFileSync,
	existsSync,
	linkSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	renameSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';

/** Every file below a folder, by its relative path with forward slashes. */
export function filesIn( dir: string ): string[] {
	if ( ! existsSync( dir ) ) {
		return [];
	}

	return readdirSync( dir, { withFileTypes: true } ).flatMap( ( entry ) =>
		entry.isDirectory()
			? filesIn( join( dir, entry.name ) ).map(
					( path ) => `${ entry.name }/${ path }`
				)
			: [ entry.name ]
	);
}

export const readTree = ( dir: string ): Record< string, string > =>
	Object.fromEntries(
		filesIn( dir ).map( ( path ) => [
			path,
			readFileSync( join( dir, path ), 'utf8' ),
		] )
	);

export const readIfPresent = ( path: string ): string =>
	existsSync( path ) ? readFileSync( path, 'utf8' ) : '';

export const remove = ( path: string ): void =>
	rmSync( path, { recursive: true, force: true, maxRetries: 3 } );

export function write( path: string, content: string | Uint8Array ): void {
	mkdirSync( dirname( path ), { recursive: true } );
	writeFileSync( path, content );
}

/** Makes a folder hold exactly these files. Unchanged ones are not touched, so watchers and caches rest. */
export function syncTree( dir: string, files: Record< string, string > ): void {
	const present = readTree( dir );

	for ( const [ path, content ] of Object.entries( files ) ) {
		if ( present[ path ] !== content ) {
			write( join( dir, path ), content );
		}
	}
	for ( const path of Object.keys( present ).filter(
		( name ) => ! ( name in files )
	) ) {
		remove( join( dir, path ) );
	}
}

/** A copy in hard links where the file system allows: thousands of files in a moment. */
export function linkTree( from: string, to: string ): void {
	for ( const path of filesIn( from ) ) {
		mkdirSync( dirname( join( to, path ) ), { recursive: true } );
		try {
			linkSync( join( from, path ), join( to, path ) );
		} catch {
			copyFileSync( join( from, path ), join( to, path ) );
		}
	}
}

export function unzip( archive: string, to: string ): void {
	for ( const [ path, content ] of Object.entries(
		unzipSync( readFileSync( archive ) )
	) ) {
		if ( ! path.endsWith( '/' ) ) {
			write( join( to, path ), content );
		}
	}
}

/** Fills a folder unless it exists. It appears whole or not at all, even when two processes race. */
export async function madeOnce(
	dir: string,
	fill: ( draft: string ) => Promise< void > | void
): Promise< string > {
	if ( ! existsSync( dir ) ) {
		mkdirSync( dirname( dir ), { recursive: true } );
		const draft = mkdtempSync( `${ dir }.draft-` );
		try {
			await fill( draft );
			if ( ! existsSync( dir ) ) {
				renameSync( draft, dir );
			}
		} finally {
			remove( draft );
		}
	}

	return dir;
}
