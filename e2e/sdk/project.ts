import { mkdirSync, mkdtempSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { write } from '../../tools/shell/files';
import { nodeBin, ROOT } from '../../tools/shell/paths';
import { output } from '../../tools/shell/processes';

/** An app developer's empty project, outside the checkout. */
export class Project {
	readonly dir = mkdtempSync( join( tmpdir(), 'omobile-app-' ) );

	constructor() {
		this.write( 'package.json', '{ "private": true, "type": "module" }' );
	}

	write( name: string, text: string ): void {
		write( join( this.dir, name ), text );
	}

	run( command: string, ...args: string[] ): Promise< string > {
		// `npm test` tells every npm below it that the checkout is the project.
		return output( command, args, {
			cwd: this.dir,
			env: { npm_config_local_prefix: undefined },
		} );
	}

	/** Without the network or anyone's cache. */
	install( archive: string ): Promise< string > {
		return this.run(
			'npm',
			'install',
			archive,
			'--offline',
			'--no-audit',
			'--cache=.npm'
		);
	}

	/** Lends it packages that an app has of its own. */
	link( ...names: string[] ): void {
		for ( const name of names ) {
			const path = join( this.dir, 'node_modules', name );
			mkdirSync( dirname( path ), { recursive: true } );
			symlinkSync( join( ROOT, 'node_modules', name ), path );
		}
	}

	checkTypes( files: string[], options: object ): Promise< string > {
		const compilerOptions = {
			strict: true,
			noEmit: true,
			target: 'es2022',
			types: [],
			skipDefaultLibCheck: true,
			...options,
		};
		this.write(
			'tsconfig.json',
			JSON.stringify( { files, compilerOptions } )
		);

		return this.run( nodeBin( 'tsc' ) );
	}
}
