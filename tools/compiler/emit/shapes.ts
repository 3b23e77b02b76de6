/** The contract as PHPStan types, so that static analysis holds each handler to its route. */
import { declared, valuesOf, z, type Plugin, type Route } from '#contract';
import { callable } from '../handlers';
import { toJsonSchema, type JsonSchema } from '../json-schema';
import { NOTICE, quote } from './php';

const SCALARS: Record< string, string > = {
	string: 'string',
	integer: 'int',
	number: 'int|float',
	boolean: 'bool',
	null: 'null',
};

export function phpType( node: JsonSchema ): string {
	const members = node.anyOf ?? node.oneOf;
	if ( members ) {
		return members.map( phpType ).join( '|' );
	}
	if ( Array.isArray( node.type ) ) {
		return node.type
			.map( ( type ) => phpType( { ...node, type } ) )
			.join( '|' );
	}
	if ( node.type === 'array' ) {
		return `list<${ phpType( node.items ?? {} ) }>`;
	}
	if ( node.type !== 'object' ) {
		return SCALARS[ node.type ?? '' ] ?? 'mixed';
	}
	if ( ! node.properties ) {
		return `array<array-key, ${ phpType( node.additionalProperties as JsonSchema ) }>`;
	}
	const fields = Object.entries( node.properties ).map(
		( [ name, child ] ) =>
			`${ /^\w+$/.test( name ) ? name : quote( name ) }${ node.required?.includes( name ) ? '' : '?' }: ${ phpType( child ) }`
	);

	return `array{${ fields.join( ', ' ) }}`;
}

// A handler sees its input with the defaults filled in, which is what Zod calls the output side.
const shapeOf = ( schema: z.ZodType ): string =>
	phpType( toJsonSchema( schema, 'output' ) );

export const capitalised = ( name: string ): string =>
	name.charAt( 0 ).toUpperCase() + name.slice( 1 );

export function shapes( contract: Plugin ): string {
	const types = new Map( [
		[
			'AccessRule',
			Object.keys( contract.access ).map( quote ).join( '|' ),
		],
		[
			'SettingValues',
			shapeOf( valuesOf( ...declared( contract, 'setting' ) ) ),
		],
	] );
	for ( const route of declared( contract, 'route' ) ) {
		for ( const [ side, schema ] of Object.entries( {
			Input: route.input,
			Output: route.output,
		} ) ) {
			if ( schema ) {
				types.set(
					`${ capitalised( route.id ) }${ side }`,
					shapeOf( schema )
				);
			}
		}
	}
	for ( const [ name, value ] of Object.entries( contract.declarations ) ) {
		if ( value instanceof z.ZodType ) {
			// The suffix keeps an alias from clashing with a class of the same name.
			types.set(
				name.endsWith( 'Input' ) ? name : `${ name }Shape`,
				shapeOf( value )
			);
		}
	}

	return `<?php
// ${ NOTICE }

namespace ${ contract.name }\\Runtime;

/**
 * @internal
${ [ ...types ].map( ( [ name, type ] ) => ` * @phpstan-type ${ name } ${ type }` ).join( '\n' ) }
 */
final class Shapes {}
`;
}

/** Never run: a call of each handler with its route's input, which must return its route's output. */
export function handlerCalls(
	contract: Plugin,
	routes: ( Route & { id: string } )[],
	parameterCount: ( handler: string ) => number
): string {
	const functions = routes.map( ( route ) => {
		const [ className, method ] = callable( contract, route.handler );
		const call = `$handler->${ method }( ${ [ '$input', '$request' ].slice( 0, parameterCount( route.handler ) ).join( ', ' ) } )`;
		const output = route.output && shapeOf( route.output );

		const result = output
			? `${ output }|\\${ contract.name }\\Runtime\\Rest\\Reply<${ output }>`
			: '';

		return `/**
 * @param ${ shapeOf( route.input ?? z.object( {} ) ) } $input
 * @param callable(${ result }): void $send
 */
function ${ route.id }( \\${ className } $handler, array $input, \\WP_REST_Request $request, callable $send ): void {
	${ output ? `$send( ${ call } )` : call };
}
`;
	} );

	return `<?php\n// ${ NOTICE }\n\nnamespace ${ contract.name }\\ContractCheck;\n\n${ functions.join( '\n' ) }`;
}
