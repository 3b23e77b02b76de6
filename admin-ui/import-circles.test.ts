/** A file that imports itself, by way of others, cannot be read or changed apart from them. */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../package.json';

const ROOT = resolve( import.meta.dirname, '..' );
const FOLDERS = [ 'admin-ui', 'plugins/oforum/frontend', 'sdk/src' ];

const sources = FOLDERS.flatMap( ( folder ) =>
	readdirSync( join( ROOT, folder ), { recursive: true } )
		.filter( ( name ) => /\.tsx?$/.test( name ) )
		.map( ( name ) => join( ROOT, folder, name ) )
);

/** Undefined for a package, a style sheet, or a file outside the folders. */
function sourceNamed( name: string, importer: string ) {
	const alias = manifest.imports[ name ];
	if ( ! alias && ! name.startsWith( '.' ) ) {
		return undefined;
	}
	const path = alias
		? join( ROOT, alias )
		: join( dirname( importer ), name );
	// The SDK names its files as they are called once built.
	const stem = path.replace( /\.(js|tsx?)$/, '' );

	return [ '.ts', '.tsx', '/index.ts' ]
		.map( ( ending ) => stem + ending )
		.find( ( file ) => sources.includes( file ) );
}

/** Imports of types, re-exports and `import()` count too. */
function importsOf( file: string ): string[] {
	const { importedFiles } = ts.preProcessFile( readFileSync( file, 'utf8' ) );

	return importedFiles.flatMap(
		( { fileName } ) => sourceNamed( fileName, file ) ?? []
	);
}

test( 'no file of the front ends or the SDK imports itself in a circle', () => {
	const circles: string[] = [];
	const visited = new Set< string >();

	function visit( file: string, importers: string[] ) {
		if ( importers.includes( file ) ) {
			const circle = [
				...importers.slice( importers.indexOf( file ) ),
				file,
			];
			circles.push(
				circle.map( ( step ) => relative( ROOT, step ) ).join( ' → ' )
			);
		} else if ( ! visited.has( file ) ) {
			visited.add( file );
			for ( const imported of importsOf( file ) ) {
				visit( imported, [ ...importers, file ] );
			}
		}
	}
	sources.forEach( ( file ) => visit( file, [] ) );

	expect( circles ).toEqual( [] );
} );
