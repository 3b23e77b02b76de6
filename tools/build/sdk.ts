import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { say, UserError } from '../shell/cli';
import { readIfPresent, readTree, syncTree, write } from '../shell/files';
import { pluginDir, ROOT } from '../shell/paths';

export const SDK = join( ROOT, 'sdk' );
const DIST = join( SDK, 'dist' );
const STAMP = join( DIST, '.stamp' );

/** As ES modules, and as CommonJS for Jest and older bundlers. */
async function compile(
	sources: string[]
): Promise< Record< string, string > > {
	const { default: ts } = await import( 'typescript' );
	const shared = { target: ts.ScriptTarget.ES2020 };
	const program = ts.createProgram( sources, {
		...shared,
		module: ts.ModuleKind.ES2020,
		moduleResolution: ts.ModuleResolutionKind.Bundler,
		lib: [ 'lib.es2020.d.ts', 'lib.dom.d.ts' ],
		types: [],
		strict: true,
		skipLibCheck: true,
		declaration: true,
		noEmitOnError: true,
		rootDir: join( SDK, 'src' ),
		outDir: DIST,
	} );
	const files: Record< string, string > = {
		'cjs/package.json': '{ "type": "commonjs" }\n',
	};

	const { diagnostics } = program.emit( undefined, ( path, text ) => {
		const name = relative( DIST, path );
		files[ `esm/${ name }` ] = text;
		files[ `cjs/${ name }` ] = name.endsWith( '.d.ts' )
			? text
			: ts.transpile( text, {
					...shared,
					module: ts.ModuleKind.CommonJS,
				} );
	} );
	if ( diagnostics.length ) {
		throw new UserError(
			`The SDK does not compile:\n${ ts.formatDiagnostics( diagnostics, ts.createCompilerHost( {} ) ) }`
		);
	}

	return files;
}

/** Builds `sdk/dist` if its sources changed, and gives the plugin the package's files for its download button. */
export async function buildSdk(): Promise< void > {
	const sources = readTree( join( SDK, 'src' ) );
	const stamp = createHash( 'sha256' )
		.update( JSON.stringify( sources ) )
		.update( readFileSync( join( ROOT, 'tools/build/sdk.ts' ) ) )
		.digest( 'hex' );
	if ( readIfPresent( STAMP ) !== stamp ) {
		say( 'Building the SDK…' );
		syncTree(
			DIST,
			await compile(
				Object.keys( sources ).map( ( name ) =>
					join( SDK, 'src', name )
				)
			)
		);
		write( STAMP, stamp );
	}

	const { scripts, ...manifest } = JSON.parse(
		readIfPresent( join( SDK, 'package.json' ) )
	);
	const { '.stamp': _, ...built } = readTree( DIST );
	const files = JSON.stringify( {
		'package.json': JSON.stringify( manifest, null, '\t' ),
		'README.md': readIfPresent( join( SDK, 'README.md' ) ),
		...Object.fromEntries(
			Object.entries( built ).map( ( [ name, text ] ) => [
				`dist/${ name }`,
				text,
			] )
		),
	} );
	const target = join( pluginDir( 'omobile' ), 'build/sdk.json' );
	if ( readIfPresent( target ) !== files ) {
		write( target, files );
	}
}
