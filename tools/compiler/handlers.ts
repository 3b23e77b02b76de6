import {
	Engine,
	type Class,
	type Identifier,
	type Method,
	type Node,
} from 'php-parser';
import type { Plugin } from '#contract';

/** A handler as PHP's `array( class, method )`. */
export function callable(
	contract: Plugin,
	handler: string
): [ string, string ] {
	const [ className = '', method = '' ] = handler.split( '::' );

	return [ `${ contract.name }\\${ className }`, method ];
}

const parser = new Engine( { parser: { version: '8.0' } } );

const nameOf = ( name: string | Identifier ): string =>
	typeof name === 'string' ? name : name.name;

function classesIn( node: Node & { children?: Node[] } ): Class[] {
	return node.kind === 'class'
		? [ node as Class ]
		: ( node.children ?? [] ).flatMap( classesIn );
}

/**
 * The public instance methods of PHP classes, as handlers, each with its number of parameters. Reading
 * them with a parser lets the build run on a machine without PHP.
 *
 * @param sources PHP source by its path below the plugin's namespace: `Config/FlagRoutes.php`.
 */
export function publicMethods(
	sources: Record< string, string >
): Map< string, number > {
	const methods = new Map< string, number >();

	for ( const [ path, source ] of Object.entries( sources ) ) {
		const className = path.replace( /\.php$/, '' ).replaceAll( '/', '\\' );
		const members = classesIn( parser.parseCode( source, path ) ).flatMap(
			( { body } ) => body as Node[]
		);

		for ( const method of members.filter(
			( { kind } ) => kind === 'method'
		) as Method[] ) {
			const name = nameOf( method.name );
			if (
				method.visibility === 'public' &&
				! method.isStatic &&
				name !== '__construct'
			) {
				methods.set(
					`${ className }::${ name }`,
					method.arguments.length
				);
			}
		}
	}

	return methods;
}
