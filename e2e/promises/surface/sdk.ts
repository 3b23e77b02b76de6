/** What each entry point of the SDK exports, and the members of each export. */
import { join } from 'node:path';
import ts from 'typescript';
import { readIfPresent } from '../../../tools/shell/files';
import { ROOT } from '../../../tools/shell/paths';
import type { Surface } from '.';

/** Deep enough for `client.auth.login`. The routes' own fields are listed with the routes. */
const DEPTH = 2;

const SOURCE = join( ROOT, 'sdk/src' );

function members(
	checker: ts.TypeChecker,
	type: ts.Type,
	depth: number
): string[] {
	const isOurs = ( member: ts.Symbol ) =>
		member.declarations?.[ 0 ]
			.getSourceFile()
			.fileName.startsWith( SOURCE );

	return depth
		? type
				.getNonNullableType()
				.getProperties()
				.filter( isOurs )
				.filter( isPublic )
				.flatMap( ( member ) => [
					member.name,
					...members(
						checker,
						checker.getTypeOfSymbol( member ),
						depth - 1
					).map( ( name ) => `${ member.name }.${ name }` ),
				] )
		: [];
}

const isPublic = ( { declarations }: ts.Symbol ) =>
	! ts
		.getModifiers( declarations![ 0 ] as ts.HasModifiers )
		?.some( ( { kind } ) => kind === ts.SyntaxKind.PrivateKeyword );

export function sdk(): Surface {
	const { exports } = JSON.parse(
		readIfPresent( join( ROOT, 'sdk/package.json' ) )
	);
	const entries = Object.entries< { import?: string } >( exports ).flatMap(
		( [ name, { import: built } ] ) => {
			const base = built
				?.replace( './dist/esm', SOURCE )
				.replace( /\.js$/, '' );

			return base
				? [
						{
							name,
							file: [ `${ base }.ts`, `${ base }.tsx` ].find(
								readIfPresent
							)!,
						},
					]
				: [];
		}
	);
	const program = ts.createProgram(
		entries.map( ( { file } ) => file ),
		{
			strict: true,
			types: [],
			jsx: ts.JsxEmit.ReactJSX,
			target: ts.ScriptTarget.ES2022,
			module: ts.ModuleKind.Preserve,
		}
	);
	const checker = program.getTypeChecker();
	const surface: Surface = {};

	for ( const { name, file } of entries ) {
		const module = checker.getSymbolAtLocation(
			program.getSourceFile( file )!
		)!;
		for ( const symbol of checker.getExportsOfModule( module ) ) {
			const type = checker.getDeclaredTypeOfSymbol( symbol );
			surface[ `sdk ${ name } exports ${ symbol.name }` ] = members(
				checker,
				type,
				DEPTH
			);
		}
	}

	return surface;
}
