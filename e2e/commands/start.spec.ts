import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '#e2e';
import { remove } from '../../tools/shell/files';
import { ROOT } from '../../tools/shell/paths';
import { capture, freePort, which } from '../../tools/shell/processes';
import { scratchDir } from '../../tools/test/site';
import { Caller } from '../support/http';

let env: Record< string, string >;
let ctrlC: ( () => Promise< void > ) | undefined;

test.beforeEach( async () => {
	env = { LOCAL_SITE_DIR: scratchDir(), PORT: String( await freePort() ) };
} );

test.afterEach( async () => {
	await ctrlC?.();
	remove( env.LOCAL_SITE_DIR );
} );

/** Resolves with all it printed, once it has printed the logins. */
function npmStart(): Promise< string > {
	const child = spawn( which( 'npm' ), [ 'start' ], {
		cwd: ROOT,
		detached: true,
		env: { ...process.env, ...env },
	} );
	const closed = once( child, 'close' );
	let printed = '';
	ctrlC = async () => {
		ctrlC = undefined;
		if ( child.exitCode === null ) {
			// A terminal signals the whole process group.
			process.kill( -child.pid, 'SIGINT' );
		}
		await closed;
	};

	return new Promise( ( resolve, reject ) => {
		for ( const stream of [ child.stdout, child.stderr ] ) {
			stream.on( 'data', ( text ) => {
				printed += text;
				if ( printed.includes( 'member2' ) ) {
					resolve( printed );
				}
			} );
		}
		closed.then( () => reject( new Error( printed ) ) );
	} );
}

async function expectSampleSite( url: string ): Promise< Caller > {
	const guest = new Caller( url );
	const admin = await guest.signIn( 'admin' );
	const rooms = ( await guest.rest( 'GET', '/oforum/v1/rooms' ) ).body;

	expect( ( await guest.fetch( '/forum/' ) ).text ).toContain(
		rooms[ 0 ].url
	);
	expect(
		( await admin.rest( 'GET', '/omobile/v1/admin/flags' ) ).body.length
	).toBeGreaterThan( 0 );

	return admin;
}

test( 'npm start serves both plugins with sample content, stops on Ctrl-C, and keeps its data', async () => {
	const url = `http://127.0.0.1:${ env.PORT }`;

	expect( await npmStart() ).toContain( `${ url }/forum/` );
	const admin = await expectSampleSite( url );
	const room = (
		await admin.rest( 'POST', '/oforum/v1/rooms', {
			name: 'Kept between runs',
		} )
	).body;
	const rooms = ( await admin.rest( 'GET', '/oforum/v1/rooms' ) ).body;

	const second = await capture( 'npm', [ 'start' ], { env } );
	expect( [ second.code, second.stderr ] ).toEqual( [
		1,
		expect.stringContaining( `Port ${ env.PORT } is in use` ),
	] );
	const help = await capture(
		'npm',
		[ 'run', '--silent', 'wp', '--', 'help', 'omobile' ],
		{ env }
	);
	expect( [ help.code, help.stdout ] ).toEqual( [
		0,
		expect.stringContaining( 'create-api-key' ),
	] );

	await ctrlC();
	await expect( fetch( url ) ).rejects.toThrow( 'fetch failed' );

	await npmStart();
	expect( ( await admin.rest( 'GET', '/oforum/v1/rooms' ) ).body ).toEqual(
		rooms
	);
	expect( ( await admin.fetch( room.url ) ).text ).toContain(
		'Kept between runs'
	);
} );

test( 'without PHP, npm start falls back to wp-env and warns', async () => {
	test.slow();
	env.PATH = join( env.LOCAL_SITE_DIR, 'bin' );
	mkdirSync( env.PATH );
	for ( const program of [ 'node', 'npm', 'sh' ] ) {
		symlinkSync( which( program ), join( env.PATH, program ) );
	}
	const url = `http://localhost:${ env.PORT }`;

	expect( await npmStart() ).toContain( 'reachable from the network' );
	await expectSampleSite( url );

	await ctrlC();
	await expect( fetch( url ) ).rejects.toThrow( 'fetch failed' );
} );
