import { runInNewContext } from 'node:vm';
import { minifySync } from 'vite';
import { expect, test } from 'vitest';
import type { CrashFrame } from '#omobile';
import { enclosingFunction } from './metro-functions';
import { mapOf, readMap, symbolicate } from './symbolicate';

const SOURCE = `( () => {
	function lineTotal( line ) {
		return line.item.price;
	}
	function sumCart( lines ) {
		return lineTotal( lines[ 0 ] ) + lineTotal( lines[ 1 ] );
	}
	sumCart( [ {} ] );
	sumCart( [] );
} )();`;

const frame = ( fields: Partial< CrashFrame > ): CrashFrame => ( {
	runtime: 'javascript',
	function: '',
	file: 'main.js',
	line: 1,
	column: 1,
	in_app: true,
	...fields,
} );

/** Runs the code, and gives the frames of what it throws. */
function framesOf( code: string ): CrashFrame[] {
	try {
		runInNewContext( code, {}, 'main.js' );
	} catch ( error ) {
		return [
			...( error as Error ).stack!.matchAll(
				/at (?:(\S+) \()?main\.js:(\d+):(\d+)/g
			),
		].map( ( [ , name = '', line, column ] ) =>
			frame( {
				function: name,
				line: Number( line ),
				column: Number( column ),
			} )
		);
	}

	return [];
}

test( 'a minified trace reads as the trace of its source does', () => {
	const { code, map } = minifySync( 'src/cart.js', SOURCE, {
		sourcemap: true,
	} );
	const read = readMap( JSON.stringify( map ) );
	const minified = framesOf( code );
	const shown = symbolicate( minified, () => read );
	const telling = ( frames: CrashFrame[] ) =>
		frames
			.slice( 0, 3 )
			.map( ( { function: name, line, column } ) => [
				name,
				line,
				column,
			] );

	expect( minified[ 0 ]!.function ).toHaveLength( 1 );
	expect( telling( shown ) ).toEqual( telling( framesOf( SOURCE ) ) );
	expect( shown[ 0 ]!.file ).toBe( 'src/cart.js' );
	expect( shown[ 0 ]!.code!.map( ( { text } ) => text ) ).toEqual(
		SOURCE.split( '\n' ).slice( 0, 6 )
	);
} );

test( 'Metro’s function map names a frame, and a package’s frame is not the app’s', () => {
	// <global> from 1:0, pay from 2:17, its callback from 2:40, <global> from 4:1.
	const functions = {
		names: [ '<global>', 'pay', 'items.map$argument_0' ],
		mappings: 'AAA;iBCC,uBC;CFE',
	};
	const read = readMap(
		JSON.stringify( {
			version: 3,
			sources: [ 'src/pay.js', 'node_modules/react/index.js' ],
			names: [],
			mappings: 'AACoB,UCDpB',
			x_facebook_sources: [ [ functions ], null ],
		} )
	);

	expect(
		symbolicate(
			[
				frame( { column: 10 } ),
				frame( { function: 'render', column: 11 } ),
				frame( { line: 9 } ),
			],
			() => read
		)
	).toMatchObject( [
		{
			function: 'pay',
			file: 'src/pay.js',
			line: 2,
			column: 21,
			in_app: true,
		},
		{ function: 'render', in_app: false },
		{ file: 'main.js', line: 9 },
	] );
	expect(
		[
			[ 2, 16 ],
			[ 2, 40 ],
			[ 3, 0 ],
			[ 4, 1 ],
		].map( ( [ line, column ] ) =>
			enclosingFunction( functions, line!, column! )
		)
	).toEqual( [
		'<global>',
		'items.map$argument_0',
		'items.map$argument_0',
		'<global>',
	] );
} );

test( 'a frame takes its own bundle’s map, and the runtime’s frames take none', () => {
	const maps = [ { bundle: '' }, { bundle: 'vendor.js' } ];

	expect(
		mapOf( frame( { file: 'https://shop.example/vendor.js?v=2' } ), maps )
	).toBe( maps[ 1 ] );
	expect( mapOf( frame( {} ), maps ) ).toBe( maps[ 0 ] );
	expect(
		mapOf( frame( { file: 'InternalBytecode.js' } ), maps )
	).toBeUndefined();
	expect( mapOf( frame( { runtime: 'dart' } ), maps ) ).toBeUndefined();
} );
