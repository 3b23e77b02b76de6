import { expect, test } from 'vitest';
import { column, feature, setting, table } from '#contract';
import { placeOf } from './places';
import { layerFaults } from './verify-layers';

const POSTS = 'plugins/demo/src/core/Posts/Posts.php';
const POLLS = 'plugins/demo/src/features/Polls/Polls.php';
const TAGS = 'plugins/demo/src/features/Tags/Tags.php';

const ballotsTable = table( {
	name: 'demo_ballots',
	summary: '',
	columns: { id: column.id() },
} );

function faults( sources, needs = {} ) {
	const declarations = {
		postsFeature: feature( { summary: '', needs: needs.posts } ),
		tagsFeature: feature( { summary: '', needs: needs.tags } ),
		pollsFeature: feature( {
			summary: '',
			needs: needs.polls,
			tables: { ballotsTable },
			settings: { on: setting( { name: 'demo_polls_on' } ) },
		} ),
	};
	const files = Object.entries( {
		'plugins/demo/contract/core/posts.ts': '',
		'plugins/demo/contract/features/tags/index.ts': '',
		'plugins/demo/contract/features/polls.ts':
			'export const Poll = 1;\nexport const ballotsTable = 2;',
		[ POLLS ]: "do_action( 'demo_voted' );",
		...sources,
	} ).map( ( [ path, source ] ) => ( { path, source, ...placeOf( path ) } ) );

	return layerFaults( { name: 'Demo', prefix: 'demo', declarations }, files );
}

test( 'a feature may use what it declares, in its own layer and below', () => {
	const sources = {
		[ TAGS ]:
			'use Demo\\Posts\\Posts; use Demo\\Polls\\Polls; use Demo\\Runtime\\Db;',
	};

	expect( faults( sources, { tags: [ 'polls', 'posts' ] } ) ).toEqual( [] );
} );

test.each( [
	[ 'a class', TAGS, 'use Demo\\Polls\\Polls;' ],
	[ 'a table', TAGS, '"SELECT 1 FROM {$wpdb->demo_ballots}"' ],
	[ 'a table’s class', TAGS, 'use Demo\\Tables\\BallotsTable;' ],
	[ 'a setting', TAGS, "$settings->get( 'demo_polls_on' )" ],
	[
		'a shape',
		TAGS,
		'@phpstan-import-type PollShape from \\Demo\\Runtime\\Shapes',
	],
	[
		'a hook',
		'plugins/demo/contract/features/tags/index.ts',
		"onAction( 'demo_voted', 'Tags\\\\Tags::count' )",
	],
	[
		'a handler',
		'plugins/demo/contract/features/tags/index.ts',
		"handler: 'Polls\\\\Polls::count'",
	],
	[
		'a schema',
		'plugins/demo/contract/features/tags/index.ts',
		"import { Poll } from '../polls';",
	],
	[
		'a component',
		'plugins/demo/frontend/tags/list.tsx',
		"const load = () => import( '../polls/poll' );",
	],
] )(
	'using %s of an undeclared feature fails the build',
	( _, path, source ) => {
		expect( faults( { [ path ]: source } ) ).toEqual( [
			expect.stringContaining(
				`tags uses polls, which its needs do not list: ${ path }`
			),
		] );
	}
);

test.each( [
	[
		'reaching up, even if declared',
		{ [ POSTS ]: 'use Demo\\Polls\\Polls;' },
		{ posts: [ 'polls' ] },
		'posts (core) reaches up to polls (features)',
	],
	[
		'a cycle',
		{
			[ TAGS ]: 'use Demo\\Polls\\Polls;',
			[ POLLS ]: 'use Demo\\Tags\\Tags;',
		},
		{ tags: [ 'polls' ], polls: [ 'tags' ] },
		'cycle: tags → polls → tags',
	],
	[ 'a need that is not used', {}, { tags: [ 'posts' ] }, 'does not use it' ],
	[ 'a need that is no feature', {}, { tags: [ 'rooms' ] }, 'not a feature' ],
	[
		'a folder without a feature',
		{ 'plugins/demo/src/core/Helpers/Text.php': '' },
		{},
		'belongs to no feature',
	],
	[
		'PHP outside the layers',
		{ 'plugins/demo/src/Polls/Poll.php': '' },
		{},
		'is in no layer',
	],
	[
		'PHP in another layer than its contract',
		{ 'plugins/demo/src/edges/Polls/Poll.php': '' },
		{},
		'polls is declared in features',
	],
] )( 'the build refuses %s', ( _, sources, needs, message ) => {
	expect( faults( sources, needs ) ).toEqual( [
		expect.stringContaining( message ),
	] );
} );
