/** Where a case spends more than its floor. */
import { median, type Sample, type Samples } from './measure';

export interface Profile {
	/** As in `$wpdb->queries`: the statement, its seconds and its callers. */
	sql: [ string, number, string ][];
	files: string[];
	/** A line for each stack, outermost frame first, with its ticks: `a;b;c 3`. */
	stacks: string;
	msPerTick: number;
}

const SHOWN_FUNCTIONS = 50;
const PLUMBING =
	/^$|^(WP_Hook::|apply_filters|do_action|call_user_func)|Services(::call|\.php)/;

const short = ( text: string ) =>
	text.replace( /\/[^\s;]*\/(wordpress|plugins)\//g, '' );

/** Milliseconds in each function, with what it calls. */
function timeByFunction( { profile }: Sample ): Map< string, number > {
	const times = new Map< string, number >();
	for ( const [ , frames, ticks ] of short( profile!.stacks ).matchAll(
		/^(.+) (\d+)$/gm
	) ) {
		for ( const frame of new Set( frames!.split( ';' ) ) ) {
			times.set(
				frame,
				( times.get( frame ) ?? 0 ) +
					Number( ticks ) * profile!.msPerTick
			);
		}
	}

	return times;
}

/** The mean of the middle half: finer than a median of ticks, and as deaf to stalls. */
function usual( requests: Map< string, number >[], name: string ): number {
	const quarter = Math.floor( requests.length / 4 );
	const middle = requests
		.map( ( times ) => times.get( name ) ?? 0 )
		.sort( ( a, b ) => a - b )
		.slice( quarter, -quarter );

	return middle.reduce( ( sum, time ) => sum + time, 0 ) / middle.length;
}

const ms = ( value: number ) => value.toFixed( 2 ).padStart( 8 );

function functions( { subject, floor }: Samples ): string[] {
	const own = subject.map( timeByFunction );
	const base = floor.map( timeByFunction );

	return [ ...new Set( own.flatMap( ( times ) => [ ...times.keys() ] ) ) ]
		.filter( ( name ) => ! PLUMBING.test( name ) )
		.map( ( name ) => ( {
			name,
			extra: usual( own, name ) - usual( base, name ),
		} ) )
		.sort( ( a, b ) => b.extra - a.extra )
		.slice( 0, SHOWN_FUNCTIONS )
		.map( ( { name, extra } ) => `${ ms( extra ) }  ${ name }` );
}

function queries( { subject, floor }: Samples ): string[] {
	const shape = ( sql: string ) => sql.replace( /'[^']*'|\d+/g, '' );
	const floorShapes = new Set(
		floor.flatMap( ( { profile } ) =>
			profile!.sql.map( ( [ sql ] ) => shape( sql ) )
		)
	);
	const lists = subject
		.map( ( { profile } ) => profile!.sql )
		.sort( ( a, b ) => a.length - b.length );
	const shown = lists[ Math.floor( lists.length / 2 ) ]!;
	const alike = lists.filter( ( { length } ) => length === shown.length );

	return shown.map( ( [ sql, , callers ], index ) => {
		const caller = callers
			.split( ', ' )
			.findLast( ( name ) => /^O(Forum|Mobile)\\/.test( name ) );
		const line = sql
			.replace( /\s+/g, ' ' )
			.replace( /(\d+, ?){4,}/g, '…, ' )
			.trim()
			.slice( 0, 600 );
		const time = median(
			alike.map( ( list ) => list[ index ]![ 1 ] * 1000 )
		);

		return `${ ms( time ) } ${ caller || ! floorShapes.has( shape( sql ) ) ? '+' : ' ' } ${ caller ? `[${ caller }] ` : '' }${ line }`;
	} );
}

export function describeProfile( label: string, samples: Samples ): string {
	const loaded = ( side: keyof Samples ) =>
		samples[ side ].at( -1 )!.profile!.files.map( short );
	const floorFiles = new Set( loaded( 'floor' ) );
	const files = loaded( 'subject' ).filter(
		( file ) => ! floorFiles.has( file )
	);

	return [
		`# ${ label }`,
		'',
		'Milliseconds above the floor, by function, with what it calls:',
		...functions( samples ),
		'',
		'Queries, with their median milliseconds; + marks those that are not the floor’s:',
		...queries( samples ),
		'',
		`The ${ files.length } files that the floor does not load:`,
		files.join( ' ' ),
		'',
	].join( '\n' );
}
