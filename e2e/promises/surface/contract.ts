/** Routes with their fields, settings, meta keys and the listeners that the reference names. */
import { declared, z } from '#contract';
import { loadContracts, referencePath } from '../../../tools/build/contracts';
import {
	listenersOf,
	priorityOf,
} from '../../../tools/compiler/emit/listeners';
import { statusOf } from '../../../tools/compiler/emit/routes';
import { toJsonSchema } from '../../../tools/compiler/json-schema';
import { readIfPresent } from '../../../tools/shell/files';
import type { Surface } from '.';

/** Every place in a JSON Schema, by its path: `threads[].author.name`. */
function places( schema, path = '' ): [ string, typeof schema ][] {
	const below = ( child, childPath: string ) =>
		typeof child === 'object' ? places( child, childPath ) : [];

	return [
		[ path, schema ],
		...( schema.anyOf ?? schema.oneOf ?? [] ).flatMap( ( choice ) =>
			places( choice, path )
		),
		...Object.entries( schema.properties ?? {} ).flatMap(
			( [ name, child ] ) =>
				below( child, path ? `${ path }.${ name }` : name )
		),
		...below( schema.items, `${ path }[]` ),
		...below( schema.additionalProperties, `${ path }.*` ),
	];
}

/** Each field with each of its types, and for an input each value of an enum. */
const fields = ( schema, withValues: boolean ): string[] =>
	places( schema )
		.filter( ( [ path ] ) => path )
		.flatMap( ( [ path, { type, anyOf, enum: values = [] } ] ) => [
			...[ type ?? [] ]
				.flat()
				// A reply may stop being null; an input may not stop taking it.
				.filter( ( name ) => withValues || name !== 'null' )
				.map( ( name ) => `${ path }:${ name }` ),
			...( type || anyOf ? [] : [ path ] ),
			...( withValues ? values : [] ).map(
				( value ) => `${ path }=${ value }`
			),
		] );

export async function declarations(): Promise< Surface > {
	const surface: Surface = {};

	for ( const contract of await loadContracts() ) {
		for ( const route of declared( contract, 'route' ) ) {
			const name = `route ${ route.method } /${ contract.restNamespace }${ route.path }`;
			const input = toJsonSchema(
				route.input ?? z.object( {} ),
				'input'
			);
			const output = toJsonSchema( route.output ?? z.null(), 'output' );

			surface[ name ] = [
				`name ${ route.id }`,
				`status ${ statusOf( route ) }`,
			];
			surface[ `${ name } input` ] = fields( input, true );
			surface[ `${ name } requires` ] = input.required ?? [];
			surface[ `${ name } output` ] = fields( output, false );
		}
		surface[ `settings of ${ contract.slug }` ] = declared(
			contract,
			'setting'
		).map( ( { name } ) => name );
		const reference = readIfPresent( referencePath( contract.slug ) );
		surface[ `listeners of ${ contract.slug }` ] = listenersOf( contract )
			.filter( ( { name } ) => reference.includes( `| \`${ name }\` |` ) )
			.flatMap( ( listener ) =>
				listener.hooks.map(
					( hook ) =>
						`${ listener.name } on ${ hook } at ${ priorityOf( listener ) }`
				)
			);
		for ( const { name, meta } of declared( contract, 'postType' ) ) {
			surface[ `post type ${ name }` ] = Object.keys( meta );
		}
	}

	return surface;
}
