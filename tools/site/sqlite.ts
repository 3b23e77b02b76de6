import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { remove, unzip, write } from '../shell/files';
import { ROOT } from '../shell/paths';
import type { Database } from './database';

const DROP_IN = join(
	ROOT,
	'node_modules/@wp-playground/cli/sqlite-database-integration.zip'
);

export function sqlite( dir: string ): Database {
	return {
		constants: {
			DB_NAME: 'wordpress',
			DB_DIR: dir,
			DB_FILE: 'wordpress.sqlite',
		},
		prepare( contentDir ) {
			unzip( DROP_IN, contentDir );
			const driver = join(
				contentDir,
				'plugin-sqlite-database-integration'
			);
			const template = readFileSync( join( driver, 'db.copy' ), 'utf8' );
			write(
				join( contentDir, 'db.php' ),
				template.replace(
					"'{SQLITE_IMPLEMENTATION_FOLDER_PATH}'",
					"__DIR__ . '/plugin-sqlite-database-integration'"
				)
			);
		},
		async snapshot() {
			cpSync( dir, `${ dir }-snapshot`, { recursive: true } );

			return async () => {
				remove( dir );
				cpSync( `${ dir }-snapshot`, dir, { recursive: true } );
			};
		},
	};
}
