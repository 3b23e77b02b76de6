import {
	Engine,
	type Call,
	type Class,
	type Identifier,
	type Method,
	type Node,
	type String as Text,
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

export interface PhpParameter {
	name: string;
	hasDefault: boolean;
}

export interface PhpMethod {
	parameters: PhpParameter[];
	isStatic: boolean;
	/** Its return type as written, if that is a single one. */
	returns: string | undefined;
}

export type PhpMethods = Map< string, PhpMethod >;

/** Generated table classes inherit from this one. */
const TABLE_STORE = 'Runtime\\Tables\\TableStore::';

/**
 * The public methods of PHP classes, as handlers. Reading them with a parser lets the build run on a
 * machine without PHP.
 *
 * @param sources PHP source by its path below the plugin's namespace: `Config/FlagRoutes.php`.
 */
export function publicMethods( sources: Record< string, string > ): PhpMethods {
	const methods: PhpMethods = new Map();

	for ( const [ path, source ] of Object.entries( sources ) ) {
		const className = path.replace( /\.php$/, '' ).replaceAll( '/', '\\' );
		const members = classesIn( parser.parseCode( source, path ) ).flatMap(
			( { body } ) => body as Node[]
		);

		for ( const method of members.filter(
			( { kind } ) => kind === 'method'
		) as Method[] ) {
			const name = nameOf( method.name );
			if ( method.visibility === 'public' && name !== '__construct' ) {
				methods.set( `${ className }::${ name }`, {
					parameters: method.arguments.map( ( parameter ) => ( {
						name: nameOf( parameter.name ),
						hasDefault: !! parameter.value,
					} ) ),
					returns: method.type?.name,
					isStatic: method.isStatic,
				} );
			}
		}
	}

	const inherited = [ ...methods ].filter( ( [ handler ] ) =>
		handler.startsWith( TABLE_STORE )
	);
	for ( const path of Object.keys( sources ) ) {
		const table = /^Tables\/(\w+)/.exec( path )?.[ 1 ];
		for ( const [ handler, method ] of table ? inherited : [] ) {
			methods.set(
				handler.replace( TABLE_STORE, `Tables\\${ table }::` ),
				method
			);
		}
	}

	return methods;
}

export interface FiredHook {
	type: 'action' | 'filter';
	name: string;
	args: number;
}

const FIRING: Record< string, FiredHook[ 'type' ] > = {
	do_action: 'action',
	apply_filters: 'filter',
};

function* callsIn( node: unknown ): Generator< Call > {
	if ( node && typeof node === 'object' ) {
		if ( ( node as Node ).kind === 'call' ) {
			yield node as Call;
		}
		for ( const child of Object.values( node ) ) {
			yield* callsIn( child );
		}
	}
}

/** Each call of do_action() or apply_filters() that spells out its hook's name. */
export function firedHooks( sources: Record< string, string > ): FiredHook[] {
	return Object.entries( sources )
		.filter( ( [ , source ] ) => /do_action|apply_filters/.test( source ) )
		.flatMap( ( [ path, source ] ) => [
			...callsIn( parser.parseCode( source, path ) ),
		] )
		.flatMap( ( { what, arguments: [ first, ...rest ] } ) => {
			const type =
				FIRING[ String( ( what as Partial< Identifier > ).name ) ];

			return type && first?.kind === 'string'
				? [ { type, name: ( first as Text ).value, args: rest.length } ]
				: [];
		} );
}
