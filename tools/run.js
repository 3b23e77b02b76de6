/** The way into every npm script. It is plain JavaScript because a fresh clone has nothing to run TypeScript with. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
	existsSync,
	mkdirSync,
	readFileSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir( fileURLToPath( new URL( '..', import.meta.url ) ) );

const STAMP = 'node_modules/.installed-lock';
const NPM_RECORD = 'node_modules/.package-lock.json';
const lock = createHash( 'sha256' )
	.update( readFileSync( 'package-lock.json' ) )
	.digest( 'hex' );
const modified = ( /** @type {string} */ path ) =>
	statSync( path, { throwIfNoEntry: false } )?.mtimeMs ?? 0;

// Either we installed this very lock file, or someone ran npm since it last changed.
if ( ! existsSync( STAMP ) || readFileSync( STAMP, 'utf8' ) !== lock ) {
	if ( modified( NPM_RECORD ) < modified( 'package-lock.json' ) ) {
		console.error( 'Installing the npm packages…' );
		const { status } = spawnSync( 'npm ci --include=dev --loglevel=error', {
			shell: true,
			stdio: [ 'ignore', 2, 2 ],
		} );
		if ( status !== 0 ) {
			process.exit( status ?? 1 );
		}
	}
	writeFileSync( STAMP, lock );
}

// PHPCS keeps its cache there, and does not make the folder.
mkdirSync( '.cache', { recursive: true } );

// One process, so that Ctrl-C reaches the command itself.
( await import( 'tsx/esm/api' ) ).register();

const [ command, ...args ] = process.argv.slice( 2 );
const { runCommand } = await import( './shell/cli.ts' );
await runCommand( async () =>
	( await import( `./commands/${ command }.ts` ) ).default( args )
);
