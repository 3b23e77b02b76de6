/** Puts JavaScript frames back in the terms of their source. */
import {
	AnyMap,
	originalPositionFor,
	sourceContentFor,
	type TraceMap,
} from '@jridgewell/trace-mapping';
import type { CrashFrame } from '#omobile';
import { enclosingFunction, type FunctionMap } from './metro-functions';

const CONTEXT_LINES = 3;
const LONGEST_LINE = 300;

export interface ShownFrame extends CrashFrame {
	/** Set once a map has placed the frame: the lines around it, if the map holds its source. */
	code?: { number: number; text: string }[];
}

export interface ReadMap {
	positions: TraceMap;
	/** What Metro adds for each source. */
	metro: ( ( FunctionMap | null )[] | null )[];
}

export function readMap( json: string ): ReadMap {
	const map = JSON.parse( json );

	return {
		positions: new AnyMap( map ),
		metro: map.x_facebook_sources ?? [],
	};
}

/** Of a release's maps, the one that names a frame's bundle, or else the one that names none. */
export function mapOf< Listed extends { bundle: string } >(
	frame: CrashFrame,
	maps: Listed[]
): Listed | undefined {
	// The runtime's own scripts have positions too, but are in no map.
	if (
		frame.runtime !== 'javascript' ||
		! frame.line ||
		! frame.column ||
		/^node:|InternalBytecode\.js$/.test( frame.file )
	) {
		return undefined;
	}
	const file = frame.file
		.split( /[?&#]/ )[ 0 ]!
		.replace( /\/+$/, '' )
		.split( /[/\\]/ )
		.at( -1 );

	return (
		maps.find( ( { bundle } ) => bundle === file ) ??
		maps.find( ( { bundle } ) => ! bundle )
	);
}

function codeAround( source: string | null, line: number ) {
	const first = Math.max( 1, line - CONTEXT_LINES );

	return ( source?.split( /\r?\n/, line + CONTEXT_LINES ) ?? [] )
		.slice( first - 1 )
		.map( ( text, index ) => ( {
			number: first + index,
			text: text.slice( 0, LONGEST_LINE ),
		} ) );
}

export function symbolicate(
	frames: CrashFrame[],
	mapFor: ( frame: CrashFrame ) => ReadMap | undefined
): ShownFrame[] {
	const places = frames.map( ( frame ) => {
		const map = mapFor( frame );
		const place =
			map &&
			originalPositionFor( map.positions, {
				line: frame.line!,
				column: frame.column! - 1,
			} );

		return map && place?.source
			? { map, ...place, source: place.source }
			: undefined;
	} );

	return frames.map( ( frame, index ) => {
		const place = places[ index ];
		if ( ! place ) {
			return frame;
		}
		const { map, source, line, column } = place;
		const functions =
			map.metro[ map.positions.resolvedSources.indexOf( source ) ]?.[ 0 ];
		// A plain map names what is at a position, not the function around it. That is named where it was called.
		const calledAs =
			frame.function.split( '.' ).at( -1 )!.length <= 2 && frame.function
				? places[ index + 1 ]?.name
				: undefined;

		return {
			...frame,
			function:
				( functions && enclosingFunction( functions, line, column ) ) ??
				calledAs ??
				frame.function,
			file: source,
			line,
			column: column + 1,
			in_app:
				! source.includes( 'node_modules/' ) &&
				! map.positions.ignoreList?.includes(
					map.positions.resolvedSources.indexOf( source )
				),
			code: codeAround( sourceContentFor( map.positions, source ), line ),
		};
	} );
}
