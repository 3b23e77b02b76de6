import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, test } from 'vitest';
import {
	column,
	id,
	json,
	map,
	migration,
	patterned,
	routesWith,
	setting,
	table,
	z,
} from '#contract';
import { loadContracts } from '../build/contracts';
import { capture } from '../shell/processes';
import { compile } from './compile';
import { toPhp } from './emit/php';
import { routeTable } from './emit/routes';
import { publicMethods } from './handlers';
import { objectPaths, toJsonSchema, toWordPressSchema } from './json-schema';
import { faultsOf } from './verify';

const contracts = await loadContracts();
const route = routesWith();
const getNote = {
	summary: 'Get a note.',
	method: 'GET',
	path: '/notes/{id}',
	access: 'open',
	input: z.object( { id: id() } ),
	handler: 'Notes\\NoteRoutes::get',
};
const contractOf = ( declarations ) => ( {
	...contracts[ 0 ],
	access: { open: { summary: '', credentials: [] } },
	declarations,
} );
const faults = (
	declarations,
	members = 'public function get( array $input ) {}'
) =>
	faultsOf(
		contractOf( { getNote: route( getNote ), ...declarations } ),
		publicMethods( {
			'Notes/NoteRoutes.php': `<?php namespace OMobile\\Notes; final class NoteRoutes { public function __construct() {} ${ members } }`,
		} )
	);

describe( 'the build', () => {
	test( 'accepts a route with its method', () => {
		expect( faults( {} ) ).toEqual( [] );
	} );

	test.each( [
		'',
		'private function get() {}',
		'// public function get() {}\n',
	] )( 'refuses a route whose method is %j', ( members ) => {
		expect( faults( {}, members ) ).toEqual( [
			'getNote names Notes\\NoteRoutes::get, which is not a public method in src/.',
		] );
	} );

	test( 'refuses a method without a route', () => {
		expect(
			faults( {}, 'public function get() {} public function put() {}' )
		).toEqual( [
			'Notes\\NoteRoutes::put is public, but no route in the contract names it.',
		] );
	} );

	test.each( [
		[
			'no access rule',
			{ getNote: route( { ...getNote, access: undefined } ) },
			'needs one of these access rules: open',
		],
		[
			'a path field that is no input',
			{ getNote: route( { ...getNote, input: undefined } ) },
			'has {id} in its path',
		],
		[
			'the same route twice',
			{ again: route( getNote ) },
			'GET /notes/{} is declared twice',
		],
		[
			'a rule that WordPress would skip',
			{
				getNote: route( {
					...getNote,
					input: z.object( { id: z.tuple( [ id() ] ) } ),
				} ),
			},
			'cannot validate prefixItems',
		],
		[
			'a table of another prefix',
			{
				t: table( {
					name: 'notes',
					summary: '',
					columns: { id: column.id() },
				} ),
			},
			'must start with omobile_',
		],
		[
			'a key too long for old hosts',
			{
				t: table( {
					name: 'omobile_n',
					summary: '',
					columns: { id: column.varchar( 192 ) },
				} ),
			},
			'too long for a key',
		],
		[
			'a default that does not fit',
			{
				s: setting( {
					name: 'omobile_s',
					schema: z.int().min( 1 ),
					default: 0,
				} ),
			},
			'default of omobile_s',
		],
		[
			'a gap in the migrations',
			{ m: migration( { version: 3, summary: '' } ) },
			'numbered 2, 3, 4',
		],
	] )( 'refuses %s', ( _, declarations, message ) => {
		expect( faults( declarations ) ).toEqual( [
			expect.stringContaining( message ),
		] );
	} );
} );

test( 'input schemas come out in WordPress’s dialect', () => {
	const { properties } = toWordPressSchema(
		z.object( {
			kind: z.enum( [ 'a' ] ).nullable(),
			one: z.literal( 'x' ),
			ratio: z.number().gt( 0 ),
			key: patterned( 9, /^\w+$/, 'Letters.' ),
			value: json(),
		} )
	);

	expect( properties ).toMatchObject( {
		kind: { type: [ 'string', 'null' ], enum: [ 'a', null ] },
		one: { enum: [ 'x' ] },
		ratio: { minimum: 0, exclusiveMinimum: true },
		key: { pattern: '^\\w+$(?!\\n)' },
		value: { type: expect.arrayContaining( [ 'object', 'null' ] ) },
	} );
} );

test( 'every map of a reply is found, inner ones first', () => {
	const reply = z.object( {
		items: z.array(
			z.object( { counts: map( map( z.int() ) ).nullable() } )
		),
	} );

	expect( objectPaths( toJsonSchema( reply, 'output' ) ) ).toEqual( [
		[ 'items', '*', 'counts', '*' ],
		[ 'items', '*', 'counts' ],
	] );
} );

test( 'a fixed path is matched before one with a field', () => {
	const routes = routeTable(
		contractOf( {
			getNote: route( getNote ),
			count: route( { ...getNote, path: '/notes/count' } ),
		} )
	);

	expect( Object.values( routes ).map( ( { pattern } ) => pattern ) ).toEqual(
		[ '/notes/count', '/notes/(?P<id>\\d+)' ]
	);
} );

test( 'PHP reads back any value as it was written', async () => {
	const value = {
		"it's": [
			'back\\slash\\',
			'$var {$x} ?> "',
			'👍\n',
			1.5,
			-3,
			true,
			null,
			[],
		],
	};

	expect(
		JSON.parse(
			(
				await capture( 'php', [
					'-r',
					`echo json_encode( ${ toPhp( value ) } );`,
				] )
			).stdout
		)
	).toEqual( value );
} );

describe.each( contracts )( '$name', ( contract ) => {
	const { generated } = compile( contract );

	test( 'has a valid OpenAPI document', async () => {
		expect(
			await new Validator().validate(
				JSON.parse( generated[ 'openapi.json' ] )
			)
		).toEqual( { valid: true } );
	} );

	test( 'gets the runtime under its own names only', () => {
		const other = contracts.find( ( { slug } ) => slug !== contract.slug );
		const runtime = Object.entries( generated ).filter(
			( [ path ] ) =>
				path.startsWith( 'Runtime/' ) && path !== 'Runtime/Shapes.php'
		);

		expect( generated[ 'Runtime/Plugin.php' ] ).toContain(
			`namespace ${ contract.name }\\Runtime;`
		);
		expect(
			runtime.filter( ( [ , php ] ) =>
				new RegExp(
					`PluginNamespace|plugin[-_](slug|prefix)|${ other.slug }`,
					'i'
				).test( php )
			)
		).toEqual( [] );
	} );
} );
