import { cpSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
	createConnection,
	type Connection,
	type RowDataPacket,
} from 'mysql2/promise';
import { madeOnce } from '../../shell/files';
import { startServer, which } from '../../shell/processes';
import type { Database } from '../../site/database';
import { emptyDataDir } from '../../site/mariadb';

type Values = Record< string, string | number >;

/** Unlike the tests' MariaDB, this one keeps its data, and syncs each commit to disk as a real site's does. */
export class DurableDb {
	private server!: Awaited< ReturnType< typeof startServer > >;
	private connection!: Connection;
	private readonly socketPath: string;

	constructor(
		private readonly dir: string,
		private readonly runDir: string
	) {
		this.socketPath = join( runDir, 'mariadb.sock' );
	}

	async start(): Promise< this > {
		const binary = which( 'mariadbd' )!;
		const connect = () =>
			createConnection( {
				socketPath: this.socketPath,
				user: 'root',
				dateStrings: true,
				decimalNumbers: true,
			} );
		await madeOnce( this.dir, async ( draft ) =>
			cpSync( await emptyDataDir( binary ), draft, { recursive: true } )
		);

		this.server = await startServer(
			binary,
			[
				'--no-defaults',
				`--user=${ userInfo().username }`,
				`--datadir=${ this.dir }`,
				`--socket=${ this.socketPath }`,
				`--tmpdir=${ this.runDir }`,
				'--skip-networking',
				'--character-set-server=utf8mb4',
				'--innodb-buffer-pool-size=3G',
				'--innodb-log-file-size=512M',
				// The next run then starts as warm as this one ended.
				'--innodb-buffer-pool-dump-pct=100',
			],
			{
				log: join( this.runDir, 'mariadb.log' ),
				isUp: async () => ( await connect() ).end(),
			}
		);
		this.connection = await connect();
		// kill() cuts it.
		this.connection.on( 'error', () => {} );
		await this.query( "SET sql_mode = '', time_zone = '+00:00'" );
		await this.query( 'CREATE DATABASE IF NOT EXISTS site' );
		await this.query( 'CREATE DATABASE IF NOT EXISTS floor' );
		await this.query( 'USE site' );
		while (
			/^(Loading|Loaded \d)/.test(
				(
					await this.query(
						"SHOW STATUS LIKE 'Innodb_buffer_pool_load_status'"
					)
				)[ 0 ]?.Value
			)
		) {
			await sleep( 100 );
		}

		return this;
	}

	database( name: 'site' | 'floor' ): Database {
		return {
			constants: {
				DB_NAME: name,
				DB_USER: 'root',
				DB_PASSWORD: '',
				DB_HOST: `localhost:${ this.socketPath }`,
			},
			snapshot: () =>
				Promise.reject(
					new Error( 'The benchmark takes no snapshots.' )
				),
		};
	}

	async query(
		sql: string,
		values: unknown[] = []
	): Promise< RowDataPacket[] > {
		return (
			await this.connection.query< RowDataPacket[] >( sql, values )
		)[ 0 ];
	}

	async column< Value = string >(
		sql: string,
		values: unknown[] = []
	): Promise< Value[] > {
		return ( await this.query( sql, values ) ).map(
			( row ) => Object.values( row )[ 0 ]
		);
	}

	async number( sql: string, values: unknown[] = [] ): Promise< number > {
		return Number( ( await this.column( sql, values ) )[ 0 ] );
	}

	/** All rows have the columns of the first. */
	async insert( table: string, rows: Values[] ): Promise< void > {
		if ( rows[ 0 ] ) {
			await this.query( 'INSERT INTO ?? (??) VALUES ?', [
				table,
				Object.keys( rows[ 0 ] ),
				rows.map( Object.values ),
			] );
		}
	}

	/** For seeding, which is not measured. */
	async withoutSyncing( work: () => Promise< void > ): Promise< void > {
		await this.query( 'SET GLOBAL innodb_flush_log_at_trx_commit = 0' );
		await work();
		await this.query( 'SET GLOBAL innodb_flush_log_at_trx_commit = 1' );
	}

	/** As in a crash. */
	async kill(): Promise< void > {
		this.connection.destroy();
		await this.server.stop();
	}

	async stop(): Promise< void > {
		await this.query( 'SHUTDOWN' );
		await this.server.exited;
		await this.kill();
	}
}
