/** The class that connects each declared listener to WordPress under a name, so that another plugin can remove it. */
import { declared, type Listener, type Plugin } from '#contract';
import type { PhpMethods } from '../handlers';
import { NOTICE, quote } from './php';

const PRIORITIES = { first: 'PHP_INT_MIN', last: 'PHP_INT_MAX' };

export const listenersOf = ( contract: Plugin ) =>
	declared( contract, 'feature' ).flatMap( ( { listens = {}, beside } ) =>
		Object.entries( listens ).map( ( [ name, listener ] ) => ( {
			...listener,
			name,
			onlyWith: beside?.defines,
		} ) )
	);

export const priorityOf = ( { priority = 10 }: Listener ): string =>
	typeof priority === 'number' ? String( priority ) : PRIORITIES[ priority ];

type Named = Listener & { name: string; onlyWith?: string };

function registration( listener: Named, methods: PhpMethods ): string[] {
	const parametersOf = ( handler = '' ) =>
		methods.get( handler )?.parameters.length ?? 0;
	const accepted = Math.max(
		parametersOf( listener.handler ),
		parametersOf( listener.when ),
		// A filter whose condition fails hands on what it was given.
		listener.type === 'filter' ? 1 : 0
	);

	return listener.hooks.map(
		( hook ) =>
			`\t\tadd_${ listener.type }( ${ quote( hook ) }, array( self::class, '${ listener.name }' ), ${ priorityOf( listener ) }, ${ accepted } );\n`
	);
}

function besideNeighbours( listeners: Named[], methods: PhpMethods ): string {
	const signs = new Set(
		listeners.flatMap( ( { onlyWith } ) => onlyWith ?? [] )
	);

	return [ ...signs ]
		.map( ( sign ) => {
			const name = quote( sign );
			const lines = listeners
				.filter( ( { onlyWith } ) => onlyWith === sign )
				.flatMap( ( listener ) => registration( listener, methods ) );

			return `\t\tif ( defined( ${ name } ) || class_exists( ${ name }, false ) || function_exists( ${ name } ) ) {
${ lines.map( ( line ) => `\t${ line }` ).join( '' ) }\t\t}\n`;
		} )
		.join( '' );
}

function callOf( handler: string, methods: PhpMethods ): string {
	const [ className, method ] = handler.split( '::' );
	const { isStatic, parameters } = methods.get( handler )!;
	const target = isStatic
		? `${ className }::`
		: `Services::get( ${ className }::class )->`;

	return `${ target }${ method }(${ parameters.length ? ' ...$args ' : '' })`;
}

function callback( listener: Named, methods: PhpMethods ): string {
	const isFilter = listener.type === 'filter';
	const condition = listener.when;
	const lines = [
		...( condition
			? [
					`if ( ! ${ callOf( condition, methods ) } ) {`,
					isFilter ? '\treturn $args[0];' : '\treturn;',
					'}',
				]
			: [] ),
		`${ isFilter ? 'return ' : '' }${ callOf( listener.handler, methods ) };`,
	];

	return `
	public static function ${ listener.name }( mixed ...$args ): ${ isFilter ? 'mixed' : 'void' } {
${ lines.map( ( line ) => `\t\t${ line }\n` ).join( '' ) }	}
`;
}

// No strict types: WordPress and other plugins pass an id as text now and then.
export function listenersClass(
	contract: Plugin,
	methods: PhpMethods
): string {
	const listeners = listenersOf( contract );
	const always = listeners.filter( ( { onlyWith } ) => ! onlyWith );

	return `<?php
// ${ NOTICE }

namespace ${ contract.name };

use ${ contract.name }\\Runtime\\Services;

/** Each method is a hook's callback. No other class loads until one has work. */
final class Listeners {
	/** @internal */
	public static function register(): void {
${ always.flatMap( ( listener ) => registration( listener, methods ) ).join( '' ) }	}

	/** @internal */
	public static function register_beside_neighbours(): void {
${ besideNeighbours( listeners, methods ) }	}
${ listeners.map( ( listener ) => callback( listener, methods ) ).join( '' ) }}
`;
}
