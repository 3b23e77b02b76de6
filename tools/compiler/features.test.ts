import { expect, test } from 'vitest';
import { action, feature, filter, job, onAction, onFilter } from '#contract';
import { capture } from '../shell/processes';
import { listenersClass } from './emit/listeners';
import { firedHooks, publicMethods } from './handlers';
import { featureFaults } from './verify-features';

const NOTES = `namespace Demo\\Notes; final class Notes {
	public function __construct() { echo 'made;'; }
	public static function is_note( $text, $type ) { return 'note' === $type; }
	public static function never() { return false; }
	public function shout( $text ) { do_action( 'demo_shouted', $text ); return strtoupper( $text ); }
}`;
const sources = { 'Notes/Notes.php': `<?php ${ NOTES }` };
const methods = publicMethods( sources );

const contractOf = ( declaration, others = {} ) => ( {
	name: 'Demo',
	declarations: {
		notes: feature( { summary: '', ...declaration } ),
		...others,
	},
} );
const faults = ( declaration, others? ) =>
	featureFaults(
		contractOf( declaration, others ),
		methods,
		firedHooks( sources )
	);

const shout = onFilter( 'title', 'Notes\\Notes::shout', {
	when: 'Notes\\Notes::is_note',
	priority: 'last',
} );
const prune = job( {
	hook: 'prune',
	summary: '',
	every: 'daily',
	handler: 'Notes\\Notes::shout',
} );

test( 'a feature that agrees with its PHP is accepted', () => {
	const declaration = {
		jobs: { prune },
		listens: { shout },
		fires: { demo_shouted: action( '', { text: '' } ) },
		commands: { notes: 'Notes\\Notes', shout: 'Notes\\Notes::shout' },
	};

	expect( faults( declaration, { prune } ) ).toEqual( [] );
} );

test.each( [
	[
		'a job in no feature',
		{},
		{ prune },
		'must be listed in one feature, not in 0',
	],
	[
		'a job in two features',
		{ jobs: { prune } },
		{ prune, other: feature( { summary: '', jobs: { prune } } ) },
		'not in 2',
	],
	[
		'two listeners of one name',
		{ listens: { shout } },
		{ other: feature( { summary: '', listens: { shout } } ) },
		'a name of its own',
	],
	[
		'a listener without its method',
		{ listens: { whisper: onAction( 'init', 'Notes\\Notes::whisper' ) } },
		{},
		'not a public method',
	],
	[
		'a condition that is not static',
		{ listens: { shout: { ...shout, when: 'Notes\\Notes::shout' } } },
		{},
		'not a public static method',
	],
	[
		'a command without its class',
		{ commands: { notes: 'Notes\\Note' } },
		{},
		'is not in src/',
	],
	[
		'a hook that is never fired',
		{ fires: { demo_whispered: action( '' ) } },
		{},
		'does not fire it',
	],
	[
		'a hook with other arguments',
		{ fires: { demo_shouted: action( '' ) } },
		{},
		'fires it otherwise',
	],
	[
		'an action declared as a filter',
		{ fires: { demo_shouted: filter( '', { text: '' } ) } },
		{},
		'fires it otherwise',
	],
] )( 'the build refuses %s', ( _, declaration, others, message ) => {
	expect( faults( declaration, others ) ).toEqual( [
		expect.stringContaining( message ),
	] );
} );

test( 'a listener gets enough arguments for its condition, and makes its object only when that holds', async () => {
	const generated = listenersClass(
		contractOf( { listens: { shout } } ),
		methods
	);
	const { stdout } = await capture( 'php', [
		'-r',
		`${ generated.replace( '<?php', '' ) }
		function add_filter( $hook, $callback, $priority, $accepted ) {
			echo $hook, ' ', PHP_INT_MAX === $priority ? 'last' : $priority, " $accepted;", $callback( 'a', 'page' ), ';';
			echo $callback( 'b', 'note' );
		}
		${ NOTES }
		function do_action() {}
		namespace Demo\\Runtime;
		final class Services { static function get( $name ) { return new $name(); } }
		\\Demo\\Listeners::register();`,
	] );

	expect( stdout ).toBe( 'title last 2;a;made;B' );
} );

test( 'a filter that needs no argument still gets the value, to hand it on when its condition fails', () => {
	const never = 'Notes\\Notes::never';
	const listens = { hush: onFilter( 'title', never, { when: never } ) };

	expect( listenersClass( contractOf( { listens } ), methods ) ).toContain(
		"array( self::class, 'hush' ), 10, 1 )"
	);
} );

test.each( [
	[ '', '' ],
	[ "define( 'NEIGHBOUR', 1 );", 'title' ],
	[ 'class Neighbour {}', 'title' ],
	[ 'function neighbour() {}', 'title' ],
] )(
	'a feature beside another plugin listens only where that is loaded: "%s"',
	async ( neighbour, heard ) => {
		const beside = { plugin: 'Neighbour', defines: 'NEIGHBOUR' };
		const generated = listenersClass(
			contractOf( { beside, listens: { shout } } ),
			methods
		);
		const { stdout } = await capture( 'php', [
			'-r',
			`${ generated.replace( '<?php', '' ) }
			function add_filter( $hook ) { echo $hook; }
			eval( "${ neighbour }" );
			Listeners::register();
			Listeners::register_beside_neighbours();`,
		] );

		expect( stdout ).toBe( heard );
	}
);
