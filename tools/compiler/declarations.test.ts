/** What the build makes of tables, queues, handlers and commands, and what it refuses. */
import { expect, test } from 'vitest';
import {
	column,
	feature,
	id,
	mirror,
	paging,
	queue,
	routesWith,
	table,
	task,
	z,
} from '#contract';
import { routeCalls } from './emit/route-calls';
import { publicMethods } from './handlers';
import { faultsOf } from './verify';
import { featureFaults } from './verify-features';
import { queueFaults } from './verify-queues';
import { tableFaults } from './verify-tables';

const methods = publicMethods( {
	'Notes/Notes.php': `<?php final class Notes {
		public function whole( array $input ): array {}
		public function page( Viewer $viewer, ?int $tag_id, int $page, int $per_page, bool $all = false ): array {}
	}`,
} );
const notes = {
	name: 'demo_notes',
	summary: '',
	columns: { id: column.id(), body: column.text() },
};
const listNotes = {
	method: 'GET',
	path: '/notes',
	access: 'open',
	input: z.object( {
		...paging(),
		tag_id: id().optional(),
		viewer: id().optional(),
	} ),
	output: z.array( z.string() ),
	paged: true,
	handler: 'Notes\\Notes::page',
};
const route = routesWith();

const contractOf = ( declaration ) => ( {
	name: 'Demo',
	prefix: 'demo',
	access: { open: {} },
	audit: 'Audit\\Change::made',
	handlerArguments: { viewer: 'Access\\Viewer::current' },
	declarations: {
		notesFeature: feature( { summary: '', ...declaration } ),
		...declaration.routes,
		...declaration.tables,
	},
} );

test( 'a handler’s parameters are filled by name, and never with a field that poses as the viewer', () => {
	const { files, handlers } = routeCalls(
		contractOf( { routes: { listNotes: route( listNotes ) } } ),
		methods
	);

	expect( handlers.get( 'listNotes' ) ).toBe(
		'Routes\\NotesCalls::listNotes'
	);
	expect( files[ 'Routes/NotesCalls.php' ] ).toContain(
		"->page( viewer: \\Demo\\Access\\Viewer::current(), tag_id: $input['tag_id'] ?? null, page: $input['page'], per_page: $input['per_page'] );"
	);
} );

test( 'a handler that takes the whole input is called as it is', () => {
	const getNote = route( {
		...listNotes,
		paged: undefined,
		handler: 'Notes\\Notes::whole',
	} );

	expect(
		routeCalls( contractOf( { routes: { getNote } } ), methods ).files
	).toEqual( {} );
} );

test.each( [
	[
		'a parameter that the input lacks',
		{
			routes: {
				listNotes: route( {
					...listNotes,
					input: z.object( paging() ),
				} ),
			},
		},
		'takes $tag_id, which is not in the input of listNotes',
	],
	[
		'a row with a field that is no column',
		{
			tables: {
				notesTable: table( {
					...notes,
					row: z.object( { title: z.string() } ),
				} ),
			},
		},
		'has title, but the table has no such column',
	],
	[
		'editing by a column that is not unique',
		{
			tables: {
				notesTable: table( { ...notes, editable: { by: 'body' } } ),
			},
		},
		'not a unique key',
	],
	[
		'personal data without its class',
		{ personalData: { notes: { source: 'Notes\\Export' } } },
		'not a Source',
	],
	[
		'a queue on a table without its columns',
		{
			queues: {
				notes: queue( {
					table: table( {
						...notes,
						columns: { id: 1, due_at: 1, attempts: 1, claim: 1 },
					} ),
					prefix: '',
				} ),
			},
		},
		'needs the column error',
	],
	[
		'a task without its method',
		{ queues: { tidy: task( { handler: 'Notes\\Notes::tidy' } ) } },
		'not a public method',
	],
	[
		'a command with a flag that its route does not take',
		{
			commands: {
				notes: mirror( route( listNotes ), {
					flags: { colour: '' },
					prints: 'Done.',
				} ),
			},
		},
		'gives colour',
	],
	[
		'a command that cannot give a field that its route needs',
		{
			commands: {
				notes: mirror(
					route( {
						...listNotes,
						input: z.object( { tag_id: id() } ),
					} ),
					{ prints: 'Done.' }
				),
			},
		},
		'must give tag_id',
	],
] )( 'the build refuses %s', ( _, declaration, message ) => {
	const contract = contractOf( declaration );

	expect( [
		...tableFaults( contract ),
		...faultsOf( contract, methods ),
		...queueFaults( contract, methods ),
		...featureFaults( contract, methods, [] ),
	] ).toEqual( [ expect.stringContaining( message ) ] );
} );
