/** The forum pages and profile tabs that features declare. Add-ons add to the same lists through filters. */
import { declared, type Plugin } from '#contract';
import { callable, type PhpMethods } from '../handlers';
import { phpData, translated } from './php';

const withSlugs = < Item >( items: Record< string, Item > = {} ) =>
	Object.entries( items ).map( ( [ slug, item ] ) => ( { slug, ...item } ) );

const pagesOf = ( contract: Plugin ) =>
	declared( contract, 'feature' ).flatMap( ( { pages } ) =>
		withSlugs( pages )
	);

const tabsOf = ( contract: Plugin ) =>
	declared( contract, 'feature' ).flatMap( ( { profileTabs } ) =>
		withSlugs( profileTabs )
	);

const repeated = ( items: { slug: string }[] ): string[] =>
	items
		.map( ( { slug } ) => slug )
		.filter( ( slug, index, all ) => all.indexOf( slug ) < index );

export function* pageFaults(
	contract: Plugin,
	methods: PhpMethods
): Generator< string > {
	for ( const { slug, handler } of pagesOf( contract ) ) {
		if ( ! methods.has( handler ) ) {
			yield `The page ${ slug } names ${ handler }, which is not a public method in src/.`;
		}
	}
	for ( const slug of repeated( pagesOf( contract ) ) ) {
		yield `The page ${ slug } is declared twice.`;
	}
	for ( const slug of repeated( tabsOf( contract ) ) ) {
		yield `The profile tab ${ slug } is declared twice.`;
	}
}

/** None for a plugin without pages. */
export function pageFiles( contract: Plugin ): Record< string, string > {
	const pages = pagesOf( contract )
		// A room's feed has its room's query var too, so it must be tried first.
		.sort(
			( a, b ) =>
				( b.queryVars?.length ?? 0 ) - ( a.queryVars?.length ?? 0 )
		)
		.map(
			( { slug, queryVars = null, evenIfClosed = false, handler } ) => ( {
				slug,
				query_vars: queryVars,
				even_if_closed: evenIfClosed,
				handler: callable( contract, handler ),
			} )
		);
	const tabs = tabsOf( contract )
		.sort( ( a, b ) => a.order - b.order )
		.map( ( tab ) => ( {
			slug: tab.slug,
			label: translated( tab.label, contract.slug ),
			for: tab.for,
		} ) );

	return pages.length
		? { 'pages.php': phpData( pages ), 'profile-tabs.php': phpData( tabs ) }
		: {};
}
