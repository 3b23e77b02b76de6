import { expect, test } from 'vitest';
import { feature } from '#contract';
import { pageFaults, pageFiles } from './emit/pages';

const handler = 'Notes\\Notes::show';
const contractOf = ( ...declarations ) => ( {
	name: 'Demo',
	slug: 'demo',
	declarations: Object.fromEntries(
		declarations.map( ( declaration, index ) => [
			`feature${ index }`,
			feature( { summary: '', ...declaration } ),
		] )
	),
} );

test( 'the page with the most specific address comes first, whichever feature declares it', () => {
	const files = pageFiles(
		contractOf(
			{
				pages: {
					index: { queryVars: [], handler },
					room: { queryVars: [ 'room' ], handler },
				},
			},
			{ pages: { feed: { queryVars: [ 'room', 'feed' ], handler } } }
		)
	);

	expect( files[ 'pages.php' ].match( /(?<='slug' => ')\w+/g ) ).toEqual( [
		'feed',
		'room',
		'index',
	] );
} );

test( 'a missing handler and a slug in two features fail the build', () => {
	const twice = {
		pages: { notes: { handler } },
		profileTabs: { notes: { label: 'Notes', for: 'owner', order: 1 } },
	};

	expect( [ ...pageFaults( contractOf( twice ), new Map() ) ] ).toEqual( [
		expect.stringContaining( 'not a public method' ),
	] );
	expect( [
		...pageFaults(
			contractOf( twice, twice ),
			new Map( [ [ handler, {} ] ] )
		),
	] ).toEqual( [
		'The page notes is declared twice.',
		'The profile tab notes is declared twice.',
	] );
} );
