/** The lists that features and add-ons add to, as filters of `@wordpress/hooks`. It has no styles, so the forum pages use it too. */
import { createHooks, type Hooks } from '@wordpress/hooks';

export interface Entry {
	id: string;
	/** Lower comes first. */
	order?: number;
}

export interface List< Item, Context extends unknown[] > {
	/** For a feature. `false` stands for an entry that does not apply. */
	add: (
		feature: string,
		entries: ( ...context: Context ) => ( Item | false )[]
	) => void;
	all: ( ...context: Context ) => Item[];
}

/** What each field of an entry must be, as `typeof` names it. */
type Shape = Record< string, 'string' | 'function' >;

const DEFAULT_ORDER = 500;

/**
 * Our features' filters run first, on hooks of our own, and then the same filter runs on `wp.hooks`. So a page needs
 * WordPress's `wp-hooks` script only if an add-on does, and an add-on always sees all of our entries.
 */
const ownHooks = createHooks();
const addOnHooks = () => ( window as { wp?: { hooks?: Hooks } } ).wp?.hooks;

function complain( filter: string, problem: string, cause: unknown ): void {
	// eslint-disable-next-line no-console -- For the add-on's author.
	console.error( `${ filter }: ${ problem }`, cause );
}

function faultOf( entry: Entry, shape: Shape, others: Entry[] ) {
	const wrong = Object.entries( { id: 'string', ...shape } ).find(
		( [ field, type ] ) => typeof Object( entry )[ field ] !== type
	);
	if ( wrong ) {
		return `its "${ wrong[ 0 ] }" is not a ${ wrong[ 1 ] }`;
	}

	return others.some( ( { id } ) => id === entry.id )
		? `the id "${ entry.id }" is taken`
		: undefined;
}

/** An add-on's mistake is logged, and never costs the list our own entries. */
function withAddOns< Item extends Entry >(
	filter: string,
	own: Item[],
	shape: Shape,
	context: unknown[]
): Item[] {
	let filtered: unknown;
	try {
		filtered = addOnHooks()?.applyFilters( filter, [ ...own ], ...context );
	} catch ( error ) {
		complain( filter, 'a callback failed.', error );
		return own;
	}
	if ( ! Array.isArray( filtered ) ) {
		complain( filter, 'a callback did not return the list.', filtered );
		return own;
	}

	const kept = own.filter( ( entry ) => filtered.includes( entry ) );
	const accepted: Item[] = [];
	for ( const entry of filtered ) {
		const fault = kept.includes( entry )
			? undefined
			: faultOf( entry, shape, [ ...kept, ...accepted ] );
		if ( fault ) {
			complain( filter, `an entry is left out, as ${ fault }.`, entry );
		} else {
			accepted.push( entry );
		}
	}

	return accepted;
}

const inOrder = < Item extends Entry >( items: Item[] ): Item[] =>
	[ ...items ].sort(
		( a, b ) => ( a.order ?? DEFAULT_ORDER ) - ( b.order ?? DEFAULT_ORDER )
	);

/** With a `shape` the filter is public, and add-ons' entries must fit it. Without one, only our features add to the list. */
export function filteredList<
	Item extends Entry,
	Context extends unknown[] = [],
>( filter: string, shape?: Shape ): List< Item, Context > {
	return {
		add: ( feature, entries ) =>
			ownHooks.addFilter(
				filter,
				feature,
				( items: Item[], ...context: Context ) => [
					...items,
					...entries( ...context ).filter( Boolean ),
				]
			),
		all( ...context ) {
			const own = inOrder(
				ownHooks.applyFilters( filter, [], ...context ) as Item[]
			);

			return shape && addOnHooks()
				? inOrder( withAddOns( filter, own, shape, context ) )
				: own;
		},
	};
}
