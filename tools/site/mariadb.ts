import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import {
	createConnection,
	type Connection,
	type RowDataPacket,
} from 'mysql2/promise';
import { madeOnce, remove } from '../shell/files';
import { CACHE } from '../shell/paths';
import { output, startServer, which, type Server } from '../shell/processes';
import type { Database } from './database';

export interface MariaDb extends Server {
	createDatabase: () => Promise< Database >;
}

const SMALL_FILES = [
	'--no-defaults',
	'--innodb-log-file-size=8M',
	`--user=${ userInfo().username }`,
];

export async function emptyDataDir( server: string ): Promise< string > {
	const version = createHash( 'sha256' )
		.update( await output( server, [ '--version' ] ) )
		.digest( 'hex' )
		.slice( 0, 8 );

	return madeOnce( join( CACHE, `mariadb-${ version }` ), async ( dir ) => {
		await output( 'mariadb-install-db', [
			...SMALL_FILES,
			`--datadir=${ dir }`,
			'--auth-root-authentication-method=normal',
			'--skip-test-db',
		] );
	} );
}

/** The way back is a stored procedure, so that PHPUnit can take it too: `CALL restore_snapshot()`. */
async function snapshot(
	connection: Connection,
	name: string
): Promise< () => Promise< void > > {
	const [ rows ] = await connection.query< RowDataPacket[] >(
		`SHOW TABLES FROM ${ name }`
	);
	const tables = rows.map( ( row ) => String( Object.values( row )[ 0 ] ) );

	// WordPress's own date columns default to zero, which the server's default mode refuses.
	await connection.query( "SET sql_mode = ''" );
	await connection.query( `CREATE DATABASE ${ name }_snapshot` );
	for ( const table of tables ) {
		await connection.query(
			`CREATE TABLE ${ name }_snapshot.${ table } ENGINE=MyISAM AS SELECT * FROM ${ name }.${ table }`
		);
	}
	const steps = tables.map(
		( table ) =>
			`DELETE FROM ${ table }; INSERT INTO ${ table } SELECT * FROM ${ name }_snapshot.${ table };`
	);
	await connection.query(
		`CREATE PROCEDURE ${ name }.restore_snapshot() BEGIN START TRANSACTION; ${ steps.join( ' ' ) } COMMIT; END`
	);

	return async () =>
		void ( await connection.query( `CALL ${ name }.restore_snapshot()` ) );
}

/** A throwaway server on a socket of its own. It never touches the machine's MariaDB. */
export async function startMariaDb(): Promise< MariaDb > {
	const binary = which( 'mariadbd' )!;
	// In the system's temporary folder, because a socket's path may have only about 100 characters.
	const dir = mkdtempSync( join( tmpdir(), 'mariadb-' ) );
	const socketPath = join( dir, 'socket' );
	const connect = () => createConnection( { socketPath, user: 'root' } );
	cpSync( await emptyDataDir( binary ), join( dir, 'data' ), {
		recursive: true,
	} );

	const server = await startServer(
		binary,
		[
			...SMALL_FILES,
			`--datadir=${ dir }/data`,
			`--socket=${ socketPath }`,
			`--tmpdir=${ dir }`,
			'--skip-networking',
			'--character-set-server=utf8mb4',
			// MySQL 5.7's default, the lowest of the databases that the plugins support.
			'--max-allowed-packet=4M',
			// The data is thrown away, so nothing needs to reach the disk.
			'--innodb-flush-log-at-trx-commit=0',
			'--innodb-file-per-table=0',
			'--innodb-doublewrite=0',
			'--debug-no-sync',
		],
		{
			log: join( dir, 'server.log' ),
			isUp: async () => ( await connect() ).end(),
		}
	);
	const connection = await connect();
	let count = 0;

	return {
		async createDatabase() {
			const name = `site_${ ++count }`;
			await connection.query( `CREATE DATABASE ${ name }` );

			return {
				constants: {
					DB_NAME: name,
					DB_USER: 'root',
					DB_PASSWORD: '',
					DB_HOST: `localhost:${ socketPath }`,
				},
				snapshot: () => snapshot( connection, name ),
			};
		},
		async stop() {
			connection.destroy();
			await server.stop();
			remove( dir );
		},
	};
}
