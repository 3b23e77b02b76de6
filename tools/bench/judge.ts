/** Holds a case's samples against its target. */
import { median, type Samples, type Target } from './measure';
import { megabytes, signed, type Row } from './report';

const WORDS = {
	ratio: ( value: number ) => `${ value.toFixed( 2 ) }x`,
	queries: ( value: number ) => `${ signed( value ) } queries`,
	bytes: ( value: number ) => `${ signed( value ) } bytes`,
};

function figures( samples: Samples ) {
	const of = ( side: keyof Samples, figure: 'ms' | 'queries' | 'bytes' ) =>
		median( samples[ side ].map( ( one ) => one[ figure ] ) );

	return {
		ms: of( 'subject', 'ms' ),
		floorMs: of( 'floor', 'ms' ),
		ratio: of( 'subject', 'ms' ) / of( 'floor', 'ms' ),
		queries: of( 'subject', 'queries' ) - of( 'floor', 'queries' ),
		bytes: of( 'subject', 'bytes' ) - of( 'floor', 'bytes' ),
	};
}

/** Of several runs, the one with the median ratio counts, and the others show the spread. */
export function judge( label: string, runs: Samples[], target: Target ): Row {
	const sorted = runs.map( figures ).sort( ( a, b ) => a.ratio - b.ratio );
	const middle = sorted[ Math.floor( sorted.length / 2 ) ]!;
	const limited = Object.keys( target ) as ( keyof Target )[];
	const meets = ( run: typeof middle ) =>
		limited.every( ( name ) => run[ name ] <= target[ name ]! );
	const range = `${ WORDS.ratio( sorted[ 0 ]!.ratio ) } to ${ WORDS.ratio( sorted.at( -1 )!.ratio ) }`;
	const met = `${ sorted.filter( meets ).length } of ${ runs.length } met`;

	return {
		label,
		measured: `${ middle.ms.toFixed( 1 ) } ms`,
		floor: `${ middle.floorMs.toFixed( 1 ) } ms`,
		result: [ ...new Set( [ 'ratio', 'queries', ...limited ] as const ) ]
			.map( ( name ) => WORDS[ name ]( middle[ name ] ) )
			.join( ', ' ),
		memory: megabytes(
			Math.max(
				...runs.flatMap( ( { subject } ) =>
					subject.map( ( { peakBytes } ) => peakBytes )
				)
			)
		),
		target: limited
			.map( ( name ) => WORDS[ name ]( target[ name ]! ) )
			.join( ', ' ),
		isMet: limited.length ? meets( middle ) : undefined,
		...( runs.length > 1 && {
			spread: limited.length ? `${ range }, ${ met }` : range,
		} ),
	};
}
